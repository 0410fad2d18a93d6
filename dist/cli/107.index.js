const x=107,y=[107],p={8849:((U,v,n)=>{n.d(v,{aN:()=>C,jb:()=>E,wm:()=>g});var h=n(6760),K=n.n(h),R=n(4758),M=n(7277),T=n(5653),c=n(9380),P=n(7020),_=n(3175),O=n(8928),u=n(3297),j=n(7355),D=n(3594);function E({
recognises:d},{steps:o}){return o.flatMap(r=>{const s=(0,T.C9)(r.words,d);if(s<0)return[];const a=r.words.slice(0,s).filter(t=>_.EJ.test(t)&&!t.includes("$")),i=Object.fromEntries(a.map(t=>[t.slice(0,
t.indexOf("=")),t.slice(t.indexOf("=")+1)])),l=r.words.slice(r.words.findIndex(t=>!_.EJ.test(t)),s+1);return{...r,command:{head:l,args:r.words.slice(s+1),scriptArgs:[],env:i}}})}function I(d){return j.
k.filter(o=>u.R[o].signs?.test(d))}function C(d){return"words"in d?d.words:(0,_.B_)(d.text).at(-1)??[]}function L(d,o,r,{listedIn:s}){const a=(0,c.Nb)(C(d),r);if(a==="takes"||s==="file"||s&&a==="forwa\
rds"||o.steps.some(({words:f,sure:B})=>B&&(0,c.Ml)(f)))return;const i=I((0,P.b9)(o)),l=a==="drops"&&i.length===0?I(O.V4.map(f=>(0,O.o$)(K().join(r,f))).join(`
`)):[],[t,...m]=[...i,...l];if(m.length===0||a!=="drops")return m.length===0?t:void 0;throw new R.eb(`The command may start ${[t,...m].join(" or ")}. Set ${(0,M.uK)("runner")} to the one that it does.`)}
function g(d,o,r,s,a){const i={...o,steps:o.steps.filter(e=>e.sure)},l=j.k.filter(e=>E(u.R[e],i).length>0),t=e=>u.R[e].plugin!==void 0||E(u.R[e],i).some(({words:$})=>$.includes("test")),m=l.filter(e=>l.
length===1||t(e)),f=s.named??m[0]??L(d,o,r,s);if(f===void 0)return;const B=u.R[f],A=m.find(e=>e!==f&&t(e));if(A&&!l.includes(f))throw new R.eb(`${(0,M.uK)("runner")} is ${f}, but the command starts ${u.
R[A].title}. Correct one of them.`);const W=A?u.R[A].title:l.includes(f)?i.steps.map(({words:e})=>(0,c.Ml)(e)).find(Boolean):void 0;if(W!==void 0)throw(0,D.V)(B.title,W);for(const{command:e}of E(B,i))
(0,D.x)(B,e.args);return s.named||a.info(`${(0,M.uK)("runner")} is not set. Going by the ${m.length>0?"command":"command's files"}, it is ${f}.`),f}}),6107:((U,v,n)=>{n.r(v),n.d(v,{ADAPTERS:()=>R.R,chooseRunner:()=>h.
wm,listItems:()=>_,readCommand:()=>K.UK,startsOf:()=>h.jb});var h=n(8849),K=n(7020),R=n(3297),M=n(6760),T=n.n(M),c=n(5997),P=n(4632);async function _(O,{reading:u,...j}){const{root:D,log:E,userListed:I}=j,
L=(u?(0,h.jb)(O,u):[]).map(({folder:s,command:a,sure:i})=>({folder:s,command:i&&!a.args.join().includes("$")?a:void 0})),g=[...new Map(L.map(s=>[JSON.stringify(s),s])).values()],d=g.find(({folder:s})=>s===
D)??{folder:D,command:void 0},o=[];for(const{folder:s,command:a}of I||g.length===0?[d]:g){const i=j.isOpen?{...E,warn:E.info}:E,{ids:l,listedBy:t}=await O.discover({...j,root:s,command:a,log:i,glob:m=>(0,P.
fk)(s,m,E)});o.push({listedBy:t,ids:s===D?l:l.map(m=>(O.packageId??c.TH)(D,T().resolve(s,m)))})}const r=o.some(({listedBy:s})=>s==="defaults");return{ids:o.flatMap(({ids:s})=>s),listedBy:r?"defaults":
o[0]?.listedBy??"defaults"}}}),3594:((U,v,n)=>{n.d(v,{V:()=>M,x:()=>T});var h=n(4758),K=n(7277),R=n(7820);function M(c,P){return new h.eb(`The command starts both ${c} and ${P}, and every shard would \
repeat the tests of one of them. Give each its own command, with its own ${(0,K.uK)("name")}.`)}function T({ownSharding:c=[]},P){const _=c.find(O=>(0,R.Kz)(P,O));if(_!==void 0)throw new h.eb(`The comm\
and has ${_}, which would divide this shard again and skip tests. Remove ${_}.`)}})};export{x as id,y as ids,p as modules};
