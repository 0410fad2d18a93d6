const Z=706,z=[706],D={9706:((P,u,n)=>{n.r(u),n.d(u,{mergeCommand:()=>O});var S=n(6760),p=n.n(S),L=n(6197),y=n(766),T=n(9905),A=n(9891),M=n(4134),h=n(8378),x=n(5652),C=n(8172),R=n(5091),d=n(7339),r=n(
1365),c=n(6691);const m={failures:10,messageLines:4,items:5,teams:20};function F(o){const t=(0,M.p)(o),s=(0,A.n)(t),{shards:e}=t,i=e.some(({actual:a,predicted:l})=>a!==void 0&&l!==void 0);return[[`Sui\
te ${o.suite}: ${r.Pl(t)}.`,(0,R.T)(t)??r.oe(t),r.L9(t)],[...(0,c.ed)((0,d.LZ)(t,e)),i?(0,x.pj)(C.C):void 0],j("Failures",t,t.failures),j("Flaky tests",t,t.flaky),v("Slowest items",(0,c.ed)((0,d.cJ)(t,
m.items))),v("Slower than on the default branch",(0,c.ed)((0,d.TH)(t,m.items)),(0,d.v)(t.slower.length,m.items)),v("Teams",(0,c.ed)((0,d.Sw)(t,m.teams)),(0,d.v)(t.teams.length,m.teams)),[`Audit: ${r.d6(
t)}`,`Timings: ${r.xw(t)}`,s&&`Advice: ${(0,x.pj)(s)}`]].map(a=>a.filter(l=>l!==void 0)).filter(a=>a.length>0).flatMap((a,l)=>l>0?["",...a]:a)}function v(o,t,s=""){return t.length===0?[]:[`${o}:`,...[
...t,s].filter(Boolean).map(e=>`  ${e}`)]}function j(o,t,s){const e=s.slice(0,m.failures).flatMap(i=>H(t,i));return v(o,e,(0,d.v)(s.length,m.failures))}function H(o,t){const s=r.Gg(t).join(" \u203A "),
e=r.Lk(o,t),i=r.x2(o,t),a=(0,h.S2)(t.faults[0]?.message??"").split(`
`).filter(l=>l.trim()!=="").slice(0,m.messageLines);return[`${(0,h.$Q)(s,300)}${i?`, on ${i}`:""}${e&&` (${e})`}`,...a.map(l=>`  ${(0,h.$Q)(l.replaceAll("	","  "),200)}`)]}var J=n(4758);function Q(o,t){
const s=[];for(const{suite:e,audit:i}of o)for(const{level:f,message:a}of i.findings){const l=o.length>1?`Suite ${e}: ${a}`:a;f==="error"?s.push(l):t.warn(l)}if(s.length>0)throw new J.HR(s.join(" "))}var g=n(
3723),B=n(9601),G=n(1626),$=n(1028);async function O({options:o}){const t=(0,T.A)(o,"cli"),s=(0,G.e)(t),e=await(0,B.h)(t,s);if((0,g.ov)(e)){(0,$.tj)(e.flatMap(f=>F(f)).map(y.g$));const i=p().join(t.store,
"_report",t.name===void 0?"":(0,L.aJ)(t.name));await(0,g.x$)(e,i,t.name,s),$.Rm.info(`The report is ${p().join(i,g.l2.html)}, with ${g.l2.junit} beside it.`)}Q(e,$.Rm)}})};export{Z as id,z as ids,D as modules};
