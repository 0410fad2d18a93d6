var ve=Object.freeze,je=Object.defineProperty;var fe=(ee,Q)=>ve(je(ee,"raw",{value:ve(Q||ee.slice())}));var we,xe;const De=723,Le=[723],Pe={9891:((ee,Q,v)=>{v.d(Q,{n:()=>B});var O=v(8378),A=v(2399),T=v(7277),w=v(5652),N=v(766),U=v(4055),J=v(9214);function P({facts:e,plan:i,balance:o}){const $=(0,U.mz)(i),
M=new Set(i.shards.flatMap(j=>j.items.filter(U.QR).map(Z=>Z.id))),r=j=>j.parts===1,n=e.slowest.map(j=>({item:j,seconds:r(j)?j.seconds:D(j)})),[l,g]=n.filter(({item:j})=>!j.always).sort((j,Z)=>Z.seconds-
j.seconds);if(!l||M.has(l.item.id)&&r(l.item))return;const{item:a,seconds:h}=l;if(h+$<=o.ideal)return;const k=(0,w.cv)`${(0,w.aY)(a.id)} takes ${(0,N.Xo)(a.seconds)}, more than a whole shard should`,E=j=>Math.
max(o.ideal,j+$),L=E((0,A._)(e.slowest,D));if(r(a)&&L<(h+$)*.9){const j=h+$-L,Z=_(i,e,a);if(Z)return{saves:j,text:(0,w.cv)`${k}. ${Z}, to save about ${(0,N.Xo)(j)}.`}}const G=h+$-E(g?.seconds??0),[I]=a.
tests.toSorted((j,Z)=>Z.seconds-j.seconds);return I&&I.name!==""&&I.seconds>h*.8?{saves:G,text:(0,w.cv)`Speed up or divide the test ${(0,w.aY)(I.name)} in ${(0,w.aY)(a.id)}, to save up to ${(0,N.Xo)(G)}. It takes ${(0,N.
Xo)(I.seconds)}, and no plan can be faster than its longest test.`}:{saves:G,text:(0,w.cv)`${k}. Divide it or speed it up, to save up to ${(0,N.Xo)(G)}.`}}function D(e){const i=Math.max(0,e.wholeSeconds-
(0,A.XN)(e.tests,o=>o.seconds));return Math.min(e.wholeSeconds,i+(0,A._)(e.tests,o=>o.seconds))}function _({settings:e,origin:i},{run:o},$){if(!o.canSplit)return;const M=o.results.some(r=>r.exact||r.exitCode!==
void 0)?[]:(0,w.cv)`, and start the tests with ${(0,w.aY)("shardwise run")}`;if(e&&e.splitHeavy!=="off")return o.before.entries.get($.id)?.tests!==void 0?void 0:(0,w.cv)`Let ${o.saved?"the next plan":
"a plan"} split it by its tests' ${o.saved?"new times":"times from the default branch"}${M}`;if(!(e&&(0,J.K3)(e)!==void 0))return(0,w.cv)`Set ${(0,w.aY)((0,T.Pe)("split-heavy","auto"))}${i?.runner===void 0?
(0,w.cv)` and ${(0,w.aY)((0,T.uK)("runner"))}`:[]}${M}`}var q=v(2577);const R=.1,C=60;function B(e){const{plan:i,audit:o}=e.run;if(!i||o.missingShards.length>0||o.findings.some(({level:k})=>k==="error"))
return;if(e.shards.some(({state:k})=>k==="unread"))return W(e);const{balance:$}=e;if(!$)return;const M=e.shards.flatMap(({legs:k})=>k.flatMap(E=>E.spans)),r=(0,A._)(M,k=>k.seconds),n=Math.min($.seconds,
Math.max($.ideal,r+(0,U.mz)(i))),l={facts:e,plan:i,balance:$,floor:n},[g]=[p,P,d].flatMap(k=>k(l)??[]).filter(({saves:k})=>k>0&&k>=$.seconds*R).sort((k,E)=>E.saves-k.saves),a=K(l),h=F(l)??g?.text??u(l);
return a?h&&!(0,w.pj)(h).startsWith("Nothing")?(0,w.cv)`${h} ${a}`:a:h??m(l)}function K({facts:e,plan:i}){if(!i.settings||i.settings.queue||(0,J.hw)(i.settings)!==void 0)return;const o=(0,q.R)(e.run,e.
shards);if(!o||o.fixed-o.queue<o.fixed*R)return;const M=e.run.results.some(r=>r.exitCode!==void 0)?[]:(0,w.cv)`, which needs ${(0,w.aY)((0,T.UE)()?"shardwise run":"command")},`;return(0,w.cv)`With ${(0,w.
aY)((0,T.UE)()?"--queue":"queue: true")}${M} this run would have ended about ${(0,N.Xo)(o.fixed-o.queue)} sooner, as free shards would have taken over work from slow or late ones.`}function W({shards:e}){
const i=e.filter(({state:M})=>M==="unread"),o=i.flatMap(M=>M.legs);if(o.some(M=>M.unexplainedExit))return;const $=`${(0,O.vj)(i.length,"shard")} left no test report, so ${i.length===1?"its":"their"} t\
imes were not learned.`;return o.some(M=>M.result.exitCode!==void 0)?(0,w.cv)`${$} Set ${(0,w.aY)((0,T.uK)("runner"))}, or point ${(0,w.aY)((0,T.uK)("reports"))} at the file that your command writes.`:
(0,w.cv)`${$} Point ${(0,w.aY)((0,T.uK)("reports"))} at the file that your runner writes, or start it with ${(0,w.aY)("shardwise run")}.`}function F({facts:e,plan:i}){const o=e.shards.flatMap(n=>n.legs).
filter(n=>n.result.exact&&!n.result.partial&&n.clock),$=(0,A.XN)(o,n=>n.clock??0),M=(0,A.XN)(o,n=>(0,A.XN)(n.spans,l=>l.seconds))/$;if($<5*o.length||!(M>=1.4*(i.settings?.workers??1)))return;const r=Math.
ceil(M-.1);return(0,w.cv)`Set ${(0,w.aY)((0,T.Pe)("workers",r))}, or your runner's true count. Its reports add up to ${M.toFixed(1)} times its clock time, so it runs tests side by side, and the plan does not count on that.`}
function p({facts:e,plan:i,balance:o}){if(!i.shards.some(g=>g.items.some(U.QR))||e.run.results.some(g=>g.exact))return;const M=o.seconds-Math.max(o.ideal,(0,U.Rg)(i)),n=e.run.results.some(g=>g.exitCode!==
void 0)?(0,w.cv)`Set ${(0,w.aY)((0,T.uK)("runner"))}`:(0,w.cv)`Start the tests with ${(0,w.aY)("shardwise run")}`,l=(0,w.cv)`${n}, to save about ${(0,N.Xo)(M)}. The plan splits heavy items, but a list of files can only run them whole.`;
return{saves:M,text:l}}function d({facts:e,plan:i,balance:o,floor:$}){const M=o.seconds-$,r=`about ${(0,N.Xo)(M)}`,{algorithm:n="duration",groupBy:l,groupSetup:g}=i.settings??{},{measured:a,estimated:h}=(0,U.
u0)(i);if(i.batches)return;if(n==="owner"){const j=(0,w.aY)(o.slowest.label??`shard ${o.slowest.shard}`);return{saves:M,text:(0,w.cv)`${j} takes longest. A ${(0,w.aY)((0,T.uK)("target-time"))} near ${(0,N.
Xo)($)}, with enough ${(0,w.aY)((0,T.uK)("shards"))}, would give it more shards and save ${r}.`}}if(n!=="duration"&&(n!=="contiguous"||a>0))return{saves:M,text:(0,w.cv)`${(0,w.aY)((0,T.Pe)("algorithm",
"duration"))} would save ${r} over ${(0,w.aY)(n)}, if no item depends on its neighbours.`};if(l!==void 0&&g===void 0&&i.facts?.bound.kind==="group")return{saves:M,text:(0,w.cv)`Set ${(0,w.aY)((0,T.uK)(
"group-setup"))}, so that the group ${(0,w.aY)(i.facts.bound.id??"")} may spill to other shards. That would save up to ${(0,N.Xo)(M)}.`};const k=i.shards[o.slowest.shard-1]?.items??[],E=new Set(e.slower.
map(({id:j})=>j)),L=k.some(j=>j.source==="estimated");if(!L&&!k.some(j=>E.has(j.id)))return;const G=L?`${(0,O.vj)(h,"item")} had no timing`:`${(0,O.vj)(E.size,"item")} ran slower than before`,I=e.run.
saved?(0,w.cv)`Nothing to change. ${G}; the timings just saved can take up to ${(0,N.Xo)(M)} off the next run.`:(0,w.cv)`${G}, which cost up to ${(0,N.Xo)(M)}. Plans will know better once a run on the default branch saves its timings.`;
return{saves:M,text:I}}function u({facts:e,plan:i}){const{targetTime:o,overhead:$=0}=i.settings??{},M=e.shards.filter(({clock:n,actual:l})=>n!==void 0&&l!==void 0);if(o===void 0||(0,A._)(M,({clock:n=0})=>n)<=
o)return;const r=(0,A.hm)(M,({clock:n=0,actual:l=0})=>n-l);if(!(r<Math.max(1,o*R)))return e.run.results.some(({exitCode:n})=>n!==void 0)?(0,w.cv)`Nothing to change. Each shard took about ${(0,N.Xo)(r)} more than the plan knew of, and so the run missed ${(0,w.
aY)((0,T.uK)("target-time"))}. Plans learn that time from runs on the default branch.`:(0,w.cv)`Set ${(0,w.aY)((0,T.Pe)("overhead",`${Math.round($+r)}s`))}. By the clock, each shard took about ${(0,N.
Xo)(r)} more than the plan knows of, and so the run missed ${(0,w.aY)((0,T.uK)("target-time"))}.`}function f(e,i){return i.billedMinutes===e.billedMinutes?"for the same billed minutes":`for ${(0,O.vj)(
i.billedMinutes,"billed minute")} instead of ${(0,O.ai)(e.billedMinutes)}`}function m({facts:e,plan:i,balance:o}){const $=(0,U.Rg)(i),M=o.slowest.predicted===void 0?[]:i.facts?.alternatives??[],r=M.find(
({shards:a})=>a===i.shards.length),n=M.find(a=>r&&a.seconds<=$*1.02&&a.billedMinutes<r.billedMinutes&&a.shards<r.shards);if(r&&n)return(0,w.cv)`Use ${(0,O.vj)(n.shards,"shard")} instead of ${r.shards}: the run would be as fast, ${f(
r,n)}.`;const l=M.findLast(({shards:a})=>a>i.shards.length&&a<=i.shards.length*2);if(r&&l&&i.facts?.targetMet!==!0&&$-l.seconds>=Math.max(C,$*R)){const a=i.settings?.overhead?"":", not counting each j\
ob's set-up";return(0,w.cv)`To finish sooner, add shards: ${l.shards} would take about ${(0,N.Xo)(l.seconds)}, ${f(r,l)}${a}.`}if(i.batches)return["Nothing to change: the shards take work as they beco\
me free."];if(o.seconds-o.ideal<o.seconds*R)return[`Nothing to change${o.shards>1?": the shards finish together":""}.`];const g=e.failures.length>0?"Failures and run-to-run noise":"Run-to-run noise";return(0,w.
cv)`No setting would help much. ${g} can explain the gap to the ideal.`}}),4134:((ee,Q,v)=>{v.d(Q,{p:()=>e});var O=v(680),A=v(2399),T=v(4055),w=v(4830),N=v(766),U=v(3111);function J({errors:r=[],items:n,
exitCode:l=0,stopped:g}){if(r.length>0||n.some(E=>(0,U.WN)(E)&&!E.unrun))return r;const a=n.filter(E=>E.unrun).map(({id:E})=>E);if(l===0&&a.length===0)return[];const h=l===0?"stopped early":`exited wi\
th code ${l}`,k=a.length>0?`
It did not get through ${(0,N.XT)(a)}.`:"";return[{message:g??`The runner ${h}, but reported no failed test. The job's log should say why.${k}`}]}function P(r){const n=r.toSorted((g,a)=>(g.shard??0)-(a.
shard??0)).flatMap(g=>J(g).map(a=>({...a,result:g})));return[...(0,O.$)(n,({file:g,name:a,message:h,result:{shard:k,errors:E}})=>JSON.stringify(E?.length?[g,a??h.split(`
`,1)]:k)).values()].map(g=>({file:g[0]?.file,name:g[0]?.name??(g[0]?.file===void 0?"The runner failed":""),outcome:"error",seconds:0,shards:[...new Set(g.flatMap(({result:a})=>a.shard??[]))],faults:g.
map(({result:{shard:a,leg:h},message:k,line:E})=>({shard:a,leg:h,message:k,line:E}))}))}var D=v(4565);function _({plan:r,results:n,audit:l}){const g=(0,O.$)(n.filter(E=>E.shard!==void 0),E=>E.shard),a=new Set(
[...r?.shards.map(({shard:E})=>E)??[],...g.keys()]),h=q([...g.values()].flat()),k=r!==void 0&&(0,T.vs)(r);return[...a].sort((E,L)=>E-L).map(E=>{const L=r?.shards[E-1],G=g.get(E)??[],I=r&&G.flatMap(V=>V.
queue?R(r,V.queue):[]),j=r?.batches!==void 0&&n.some(({queue:V})=>V),Z=j?G.some(({queue:V})=>V?.batches.length!==0):L!==void 0&&L.items.length>0,ne=G.sort((V,ie)=>(0,N.UD)(V.leg,ie.leg)).map(V=>({...C(
V,r,L),start:h.get(V)})),se=K(ne.map(V=>V.seconds)),ae=Z&&L&&!j&&ne.every(({result:V})=>!V.exact)&&(0,T.m9)(L).length===0,re=ne.length===0?"missing":ae?"idle":"unread";return{shard:E,label:L?.label,state:l.
missingShards.includes(E)?"missing":se!==void 0?"ran":Z||!L?re:"idle",predicted:k&&Z?K(I??[])??L?.seconds:void 0,actual:se,clock:Z?K(ne.map(V=>V.clock)):void 0,legs:ne}})}function q(r){const n=(0,O.$)(
r,l=>`${l.attempt} ${(0,U.gx)(l)}`);return new Map([...n.values()].flatMap(l=>{const g=l.flatMap(h=>h.startedAt===void 0?[]:{result:h,at:h.startedAt}).sort((h,k)=>h.at-k.at);return g.every(({result:h,
at:k},E)=>h.run===""&&k>=(g[E-1]?.result.finishedAt??0))?[]:g.map(({result:h,at:k})=>[h,(k-(g[0]?.at??k))/1e3])}))}function R(r,n){const{workers:l=1,overhead:g=0}=r.settings??{};return g+(r.facts?.startup??
0)*n.starts+(0,D.Wk)(l,(0,T.ZL)(r,{queue:n}),({seconds:a})=>a)}function C(r,n,l){const{workers:g=1,overhead:a=0}=(l&&n?.settings)??{},h=a+(n?.facts?.startup??0)*(r.queue?.starts??1),k=g>1&&n?B(r.items,
(0,T.ZL)(n,r)):r.items,E=[],L=(0,D.Wk)(g,k,w.MA,(Z,ne,se)=>{E.push({id:Z.id,worker:ne,start:h+se,seconds:(0,w.MA)(Z),failed:(0,U.WN)(Z)})}),{startedAt:G,finishedAt:I,exitCode:j=0}=r;return{result:r,seconds:E.
length>0?h+L:void 0,clock:G!==void 0&&I>=G?(I-G)/1e3:void 0,spans:E,unexplainedExit:j!==0&&!E.some(Z=>Z.failed)}}function B(r,n){const l=new Map(n.map((g,a)=>[g.id,a]));return r.toSorted((g,a)=>(l.get(
g.id)??l.size)-(l.get(a.id)??l.size))}function K(r){const n=r.filter(l=>l!==void 0);return n.length>0?(0,A.hm)(n,l=>l):void 0}const W=1.5,F=2,p=10;function d(r,{before:n,after:l}){const g=r.flatMap(a=>{
const h=n.entries.get(a.id);return!h||!a.clean?[]:{item:a,entry:h,usual:h.seconds+Math.max(0,(l.entries.get(a.id)?.setup??0)-(h.setup??0))}});return[...(0,O.$)(g,({item:a})=>a.shards[0]).values()].flatMap(
a=>{const h=a.filter(({usual:E})=>E>0).map(({item:E,usual:L})=>E.wholeSeconds/L),k=h.length>=p?Math.max(1,(0,A.JZ)(h)):1;return a.filter(({item:E,usual:L})=>E.wholeSeconds>=Math.max(L*k*W,L*k+F))}).map(
({item:a,entry:h})=>({id:a.id,before:h.seconds,now:a.wholeSeconds,test:u(a,h)})).sort((a,h)=>h.now-h.before-(a.now-a.before))}function u(r,{seconds:n,tests:l}){if(!l||r.tests.length<2)return;const g={
name:"",gain:(r.wholeSeconds-n)/2};for(const[a,h]of(0,O.$)(r.tests,k=>k.name)){const k=(0,A.XN)(h,E=>E.seconds)-(l.get(a)??0);k>g.gain&&Object.assign(g,{name:a,gain:k})}return g.name===""?void 0:g.name}
function f(r,n){const l=new Map,g=({owners:a})=>(a.length>0?a:[void 0]).map(h=>{const k=l.get(h)??{owner:h,seconds:0,items:0,tests:0,failures:0,unreported:0};return l.set(h,k),k});for(const a of r)for(const h of g(
a))h.seconds+=a.seconds,h.items++,h.tests+=a.tests.length,h.failures+=a.tests.filter(k=>(0,w.e2)(k.outcome)).length;for(const a of n.flatMap(g))a.unreported++;return l.size===1&&l.has(void 0)?[]:[...l.
values()].sort((a,h)=>h.seconds-a.seconds||(0,N.UD)(a.owner??"",h.owner??""))}const m=new WeakMap;function e(r){const n=m.get(r)??i(r);return m.set(r,n),n}function i(r){const n=(0,w.Cb)(r),l=_(r),g=P(
r.results),a={passed:0,failed:0,skipped:0,error:g.length};for(const I of n)for(const{outcome:j}of I.tests)a[j]++;const h=I=>n.flatMap(j=>j.tests.filter(I).map(Z=>({...Z,item:j}))),k=[...h(I=>(0,w.e2)(
I.outcome)),...g],E=M(r,n,l),L=k.length>0||r.audit.findings.some(({level:I})=>I==="error"),G=r.plan===void 0&&n.length===0;return{run:r,status:L?"failed":G?"empty":r.audit.complete?"passed":"incomplet\
e",unreported:E,shards:l,manyLegs:l.some(I=>I.legs.length>1),balance:o(l),items:n,noun:n.some(I=>I.tests.length>0)&&n.every(I=>I.tests.every(({name:j})=>j===""))?"item":"test",totals:a,seconds:(0,A.XN)(
n,I=>I.seconds),failures:k,flaky:h(w.s8),slowest:n.filter(I=>I.seconds>0).sort((I,j)=>j.seconds-I.seconds),slower:d(n,r),teams:f(n,E)}}function o(r){const n=r.flatMap(a=>a.actual!==void 0?{shard:a,seconds:a.
actual}:[]),[l]=n.toSorted((a,h)=>h.seconds-a.seconds);if(!l)return;const g=(0,A.hm)(n,({seconds:a})=>a);return{shards:n.length,slowest:l.shard,seconds:l.seconds,ideal:g}}function $(r,n){if(!r.batches)
return r.shards;const l=new Set(n.flatMap(({queue:g})=>g?.batches??[]));return[...n.map(g=>({shard:g.shard,items:g.queue?(0,T.ZL)(r,g):[]})),...r.batches.filter((g,a)=>!l.has(a+1))]}function M({plan:r,
results:n},l,g){const a=new Set(l.map(L=>L.id)),h=new Set(g.filter(({state:L})=>L==="missing").map(({shard:L})=>L)),k=new Set(n.flatMap(({shard:L,items:G})=>G.flatMap(({id:I,unrun:j})=>j?`${L??""} ${I}`:
[]))),E=(r?$(r,n):[]).flatMap(({shard:L,items:G})=>G.filter(({id:I,always:j})=>!a.has(I)||k.has(`${L??""} ${I}`)||L!==void 0&&h.has(L)&&!j&&!r?.batches).map(I=>({item:I,shard:L})));return[...(0,O.$)(E,
({item:L})=>L.id)].map(([L,G])=>({id:L,owners:G[0]?.item.owners??[],shards:[...new Set(G.flatMap(({shard:I})=>I??[]))]}))}}),4830:((ee,Q,v)=>{v.d(Q,{Cb:()=>_,MA:()=>D,e2:()=>J,s8:()=>P});var O=v(680),
A=v(2399),T=v(766),w=v(4055),N=v(3111),U=v(8893);function J(p){return p==="failed"||p==="error"}function P({outcome:p,faults:d}){return p==="passed"&&d.length>0}function D(p){return p.outcome==="cache\
d"?0:p.seconds}function _({plan:p,results:d}){const u=new Map(p?.shards.flatMap(f=>f.items.map(m=>[m.id,m])));return[...(0,N.YW)(d)].sort(([f],[m])=>(0,T.UD)(f,m)).map(([f,m])=>{const e=u.get(f),i=e!==
void 0&&(0,w.QR)(e)&&m.some(({result:o})=>o.exact);return{id:f,owners:e?.owners??[],always:e?.always===!0,clean:m.every(({item:o})=>o.outcome==="passed"||i&&o.outcome==="skipped"),shards:F(m.map(({result:o})=>o)),
tests:C(m),...R(i?q(m):m,i)}})}function q(p){return p.filter(({result:d})=>d.queue?.leg===p[0]?.result.queue?.leg)}function R(p,d){const u=p.filter(({result:e,item:i})=>d?e.exact:i.outcome!=="skipped"),
m=(d?[...(0,O.$)(u,({result:e})=>e.shard).values()]:[u]).map(e=>({seconds:(0,A.hm)(e,({item:i})=>D(i)),fixed:(0,A.hm)(e,({item:i})=>(0,U.r5)(i.seconds,i.tests.map(o=>o.seconds))??0)}));return{seconds:(0,A.
XN)(m,e=>e.seconds),wholeSeconds:(0,U.wN)(m),parts:m.length}}function C(p){const[d]=p;if(d&&p.length===1)return B(d).map(e=>W([e]));const u=p.some(({item:e})=>e.tests.length>0),m=p.filter(({item:e})=>!u||
e.tests.length>0||(0,N.WN)(e)).flatMap(e=>{const i=new Map;return B(e).map(o=>{const $=i.get(o.name)??0;return i.set(o.name,$+1),{key:`${$} ${o.name}`,sample:o}})});return[...(0,O.$)(m,({key:e})=>e).values()].
map(e=>W(e.map(({sample:i})=>i)))}function B({result:{shard:p,leg:d,exact:u},item:f}){const m=f.outcome==="cached",e=f.tests.map(({name:n,outcome:l,seconds:g,message:a,flaky:h,line:k})=>({shard:p,leg:d,
name:n,outcome:l,seconds:m?0:g,message:a,flaky:h,line:k}));if(f.unrun)return e;const i=f.outcome==="failed"&&!f.tests.some(n=>n.outcome==="failed");if(e.length===0&&f.outcome==="skipped"&&u)return[];if(e.
length>0&&!i&&f.outcome!=="crashed")return e;const o=f.outcome==="crashed"||e.length>0,$=o?"error":f.outcome==="cached"?"passed":f.outcome,M=Math.max(0,D(f)-(0,A.XN)(e,n=>n.seconds)),r=f.outcome==="cr\
ashed"?"It did not load or did not finish.":"It failed outside its tests.";return[...e,{shard:p,leg:d,name:"",outcome:$,seconds:M,message:f.message??(o?r:"")}]}const K=["skipped","passed","failed","er\
ror"];function W(p){const d=p.filter(e=>e.outcome!=="skipped"),u=d.length>0?d:p,f=u.filter(e=>J(e.outcome)),m=f.length>0?[]:u.filter(e=>e.flaky!==void 0);return{name:p[0]?.name??"",outcome:K[(0,A._)(u,
e=>K.indexOf(e.outcome))]??"skipped",seconds:(0,A.hm)(u,e=>e.seconds),shards:F(u),faults:[...f,...m].map(({shard:e,leg:i,line:o,flaky:$="",message:M=$})=>({shard:e,leg:i,message:M,line:o}))}}function F(p){
const d=p.flatMap(u=>u.shard??[]);return d.length===1?d:[...new Set(d)].sort((u,f)=>u-f)}}),2577:((ee,Q,v)=>{v.d(Q,{R:()=>q});var O=v(680),A=v(2399),T=v(4055),w=v(3111),N=v(8383),U=v(4830);const J=3,P=1.02;
function D(R,C){const{items:B,queue:K}=R.result,W=(0,O.$)((0,T.ZL)(C,R.result),({id:m})=>m),F=B.flatMap(m=>{const e=(0,A.XN)(W.get(m.id)??[],({source:i,seconds:o})=>i==="measured"?o:0);return e>0&&(0,U.
MA)(m)>0?(0,U.MA)(m)/e:[]}),p=F.length>=J?(0,A.JZ)(F):1,d=B.map(m=>[m.id,(0,U.MA)(m)/p]),u=(0,A.XN)(d,([,m])=>m),f=(R.clock??0)-(K?.waited??0)-(C.facts?.startup??0)*(K?.starts??1);return{leg:R,work:d,
rate:u>0&&f>0?f/u:void 0}}function _(R,{plan:C,staysUp:B}){const K=R.map(n=>D(n,C)),W=(0,A.JZ)(K.flatMap(({rate:n})=>n??[]));if(W===0)return;const F=C.facts?.startup??0,p=new Set((0,T.qm)(C).map(({id:n})=>n)),
d=K.flatMap(({work:n})=>n).filter(([n])=>!p.has(n)),u=({leg:n,work:l})=>(n.start??0)+F+W*(0,A.XN)(l,([g,a])=>p.has(g)?a:0),f=(0,A._)(R,({start:n=0,clock:l=0})=>n+l);if(C.batches){const n=(0,O.$)(d,([h])=>h),
l=(0,O.$)(C.shards.flatMap(({items:h})=>h),({id:h})=>h),g=({id:h,seconds:k})=>{const E=(0,A.XN)(l.get(h)??[],L=>L.seconds);return(0,A.XN)(n.get(h)??[],([,L])=>L)*(E>0?k/E:1)},a=h=>u(h)+(h.rate??W)*(0,A.
XN)(C.shards[h.leg.result.shard-1]?.items??[],g);return{fixed:(0,A._)(K,a),queue:f}}let[m,e,i]=[P*(0,A.XN)(d,([,n])=>n),0,1/0];for(const n of K.toSorted((l,g)=>u(l)-u(g))){if(u(n)>=i)break;m+=u(n)/(n.
rate??W),e+=1/(n.rate??W),i=m/e}const{workers:o=1}=C.settings??{},$=C.facts?.bound.kind==="group"?C.facts.bound.seconds:0,M=Math.max($,F+W*o*(0,A._)(d,([,n])=>n)),r=B?0:F;if(!(0,N.E3)(i-F,r))return{fixed:f,
queue:Math.max(M,i+((0,N.p5)(i,r)-1)*(N.DV+r))}}function q(R,C){const{plan:B}=R;if(!B||R.audit.missingShards.length>0)return;const K=new Set((0,T.Be)(B).map(({shard:p})=>p)),W=C.flatMap(({shard:p,legs:d})=>K.
has(p)?d:[]);return[...(0,O.$)(W,({result:p})=>(0,w.gx)(p)).values()].flatMap(p=>{const d=p.every(({clock:f,result:m})=>f!==void 0&&!m.partial&&m.attempt===p[0]?.result.attempt),u=p.length===K.size&&new Set(
p.map(({result:f})=>f.shard)).size===K.size;return d&&u&&K.size>1&&_(p,{...R,plan:B})||[]}).sort((p,d)=>d.fixed-p.fixed)[0]}}),5091:((ee,Q,v)=>{v.d(Q,{T:()=>T});var O=v(2577),A=v(766);function T({run:w,
shards:N}){const U=w.plan?.batches&&(0,O.R)(w,N);if(!U)return;const[J,P]=[(0,A.Xo)(U.queue),(0,A.Xo)(U.fixed)];return`The queue ${`${U.queue<=U.fixed?"saved":"cost"} about ${(0,A.Xo)(Math.abs(U.fixed-
U.queue))}`}: the run took ${J} by the clock, where the fixed plan would have taken about ${P}.`}}),7339:((ee,Q,v)=>{v.d(Q,{LZ:()=>D,Sw:()=>W,TH:()=>K,cJ:()=>B,v:()=>F});var O=v(8378),A=v(2399),T=v(5652),
w=v(766),N=v(9675),U=v(8172),J=v(6691);function P(p){return p===void 0?"":(0,w.Xo)(p)}function D(p,d){const u=(0,A._)(p.shards,({actual:e=0,predicted:i=0})=>Math.max(e,i)),f=new Map;for(const{faults:e}of p.
failures)for(const i of new Set(e.flatMap(o=>o.shard??[])))f.set(i,(f.get(i)??0)+1);const m=({state:e,actual:i,predicted:o})=>({ran:(0,U.M)(u,i,o),idle:"nothing to run",missing:"MISSING",unread:"no te\
st report"})[e];return(0,J.c_)(d,[{title:"Shard",numeric:!0,cell:({shard:e})=>String(e)},{title:"Team",cell:({label:e})=>e?[(0,T.aY)(e)]:""},{title:"Started",numeric:!0,cell:e=>p.run.plan?.batches?_(e):
""},{title:"Batches",cell:q},{title:"Items",numeric:!0,cell:({legs:e})=>e.some(({result:i})=>i.queue)?e.map(({spans:i})=>(0,O.ai)(i.length)).join("; "):""},{title:"Predicted",numeric:!0,cell:({predicted:e})=>P(
e)},{title:"Actual",numeric:!0,cell:({actual:e})=>P(e)},{title:"",cell:m},{title:"Off by",numeric:!0,cell:({actual:e,predicted:i=0})=>e===void 0?"":(0,O.Zg)(i,e)},{title:"Legs",cell:e=>p.manyLegs?R(e):
""},{title:"Clock",numeric:!0,cell:({clock:e})=>P(e)},{title:"Failures",numeric:!0,cell:({shard:e})=>f.has(e)?(0,O.ai)(f.get(e)??0):""}])}function _({legs:p}){return p.flatMap(({start:d})=>d===void 0?
[]:`+${P(d)}`).join("; ")}function q({legs:p}){return p.flatMap(({result:{queue:d}})=>d?(0,w.XT)(d.batches,12)||"none":[]).join("; ")}function R({legs:p}){const d=p.flatMap(u=>u.seconds??[]).sort((u,f)=>u-
f);return d.length<2?d.length===1?"1":"":`${d.length}: ${P(d[0])} to ${P(d.at(-1))}`}function C({always:p,parts:d,shards:u}){return p?"all":u.length>4?`${u.length} ${d>1?"parts":"shards"}`:u.join(", ")}
function B({slowest:p,seconds:d,noun:u},f){return(0,J.c_)(p.slice(0,f),[{title:"Item",cell:({id:m})=>[(0,T.aY)(m)]},{title:"Time",numeric:!0,cell:m=>P(m.seconds)},{title:"Share",numeric:!0,cell:m=>(0,O.
KN)(m.seconds/d)},{title:"Tests",numeric:!0,cell:({tests:m})=>u==="test"?(0,O.ai)(m.length):""},{title:"Shard",numeric:!0,cell:C}])}function K({slower:p},d){return(0,J.c_)(p.slice(0,d),[{title:"Item",
cell:({id:u,test:f})=>f===void 0?[(0,T.aY)(u)]:(0,T.cv)`${(0,T.aY)(u)}, mostly ${(0,T.aY)(f)}`},{title:"Before",numeric:!0,cell:({before:u})=>P(u)},{title:"Now",numeric:!0,cell:({now:u})=>P(u)},{title:"\
Change",numeric:!0,cell:({before:u,now:f})=>(0,O.Zg)(u,f)}])}function W({teams:p,noun:d},u){const f=new Set(p.toSorted((m,e)=>Math.sign(e.failures+e.unreported)-Math.sign(m.failures+m.unreported)).slice(
0,u));return(0,J.c_)(p.filter(m=>f.has(m)),[{title:"Team",cell:({owner:m})=>m===void 0?N.L2:[(0,T.aY)(m)]},{title:"Time",numeric:!0,cell:({seconds:m})=>P(m)},{title:"Items",numeric:!0,cell:({items:m})=>(0,O.
ai)(m)},{title:"Tests",numeric:!0,cell:({tests:m})=>d==="test"?(0,O.ai)(m):""},{title:"Failures",numeric:!0,cell:({failures:m})=>(0,O.ai)(m)},{title:"Not reported",numeric:!0,cell:({unreported:m})=>m>
0?(0,O.vj)(m,"item"):""}])}function F(p,d){return p>d?`\u2026 and ${(0,O.ai)(p-d)} more.`:""}}),1365:((ee,Q,v)=>{v.d(Q,{D5:()=>K,Gg:()=>B,L9:()=>q,Lk:()=>W,Nm:()=>U,Pl:()=>J,d6:()=>D,i6:()=>R,oe:()=>P,
oh:()=>p,x2:()=>F,xw:()=>_});var O=v(8378),A=v(2399),T=v(766),w=v(4055),N=v(6978);const U="This run has no plan and no result, so there is nothing to report.";function J({totals:d,noun:u,shards:f,status:m,
flaky:e}){const i=f.filter(({state:$})=>$==="missing").length,o=["failed","error","passed","skipped"].filter($=>d[$]>0).map(($,M)=>{if($==="error")return(0,O.vj)(d.error,"error");const r=$==="passed"&&
e.length>0?` (${(0,O.ai)(e.length)} flaky)`:"";return`${M===0?(0,O.vj)(d[$],u):(0,O.ai)(d[$])} ${$}${r}`});return i>0&&o.unshift(`${(0,O.vj)(i,"shard")} missing`),o.join(", ")||(m==="empty"?"nothing t\
o merge":"no tests reported")}function P({balance:d,run:u,seconds:f,shards:m,manyLegs:e}){if(!d)return f>0?`The reports hold ${(0,T.Xo)(f)} of tests.`:void 0;const $=(u.plan!==void 0&&d.slowest.predicted!==
void 0?` The plan predicted ${(0,T.Xo)((0,w.Rg)(u.plan))}.`:"")+(e?" A shard's time is the mean of its legs.":""),M=(0,T.Xo)(d.seconds),r=m.some(({state:g})=>g==="missing"||g==="unread");if(d.shards===
1)return`The one shard${r?" with a report":""} took ${M}.${$}`;const n=d.ideal>0?d.seconds/d.ideal-1:0,l=n<5e-4?"which is the ideal":`${(0,O.KN)(n)} above the ideal of ${(0,T.Xo)(d.ideal)}`;return`The\
 slowest of ${d.shards} shards${r?" with a report":""} took ${M}, ${l}.${$}`}function D({run:{audit:d,plan:u},shards:f}){const m=d.findings.filter(({level:M})=>M==="error").length,e=d.findings.length-
m,i=[m>0&&(0,O.vj)(m,"error"),e>0&&(0,O.vj)(e,"warning")].filter(Boolean),o=f.filter(({state:M})=>M==="missing").map(({shard:M})=>M),$=o.length>0?` Missing: ${o.length>1?"shards":"shard"} ${(0,T.XT)(o,
10)}.`:"";return i.length>0?`${m>0?"failed":"incomplete"}, with ${i.join(" and ")}.${$}`:u?"complete. Every shard reported, and no item was lost or run twice.":"nothing to check, since there is no pla\
n."}function _({run:{saved:d,changed:u,whyNotSaved:f}}){return d?`saved, with ${(0,O.ai)(u)} ${u===1?"entry":"entries"} changed.`:f?`not saved, because ${f.replace(/\.$/,"")}.`:"not saved."}function q({
items:d,run:u}){const f=d.filter(i=>i.clean&&u.before.entries.has(i.id)),m=(0,A.XN)(f,i=>u.before.entries.get(i.id)?.seconds??0),e=(0,A.XN)(f,i=>i.wholeSeconds);if(!(f.length<10||m===0||e<Math.max(m*1.25,
m+10)))return`Together, the ${(0,O.ai)(f.length)} items with a timing took ${(0,O.KN)(e/m-1)} longer than on the default branch.`}function R({items:d}){return d.some(({owners:u})=>u.length>1)?"A co-ow\
ned item counts for each of its teams.":""}function C({manyLegs:d},{shard:u,leg:f}){return u===void 0?"":d&&f!==""?`shard ${u} (${f})`:`shard ${u}`}function B({item:d,file:u=d?.id,name:f}){return[u??"",
f].filter(Boolean)}function K({outcome:d}){return d==="passed"?"It passed on a retry. The runner kept no error.":"The report gives no message."}function W({run:d},{item:u,name:f}){const m=(0,A._)(d.results,
({finishedAt:i})=>i),e=u?(0,N.wM)(d.before,u.id,f,m):0;return e===0?"":`flaky on ${d.defaultBranch??"the default branch"} ${e===1?"once":`${(0,O.ai)(e)} times`} in ${N.Sy} days`}function F(d,{faults:u}){
return(0,T.XT)([...new Set(u.map(f=>C(d,f)))].filter(Boolean),4)}function p(d,{faults:u}){const f=[...new Set(u.map(e=>e.message))].filter(e=>e.trim()!=="");return f.length<2?f[0]??"":f.slice(0,4).map(
e=>{const i=F(d,{faults:u.filter(o=>o.message===e)});return i===""?e:`On ${i}:
${e}`}).join(`

`)}}),3723:((ee,Q,v)=>{v.d(Q,{l2:()=>de,ov:()=>pe,u9:()=>ce,x$:()=>Te});var O=v(6760),A=v.n(O),T=v(4758),w=v(6197),N=v(766),U=v(7598),J=v(4134),P=v(1365),D=v(8378);function _(t,...s){return{html:t.map(
(c,x)=>c+q(s[x])).join("")}}function q(t){return t===!1||t===void 0?"":typeof t!="object"?(0,D.My)((0,D.TN)(String(t))):"html"in t?t.html:t.map(q).join("")}function R(t){return _`${t.map(s=>typeof s==
"string"?s:_`<code>${s.code}</code>`)}`}const C=`// Runs in the browser: fills and filters each suite's list of tests. After a change, run npm run generate.
// Users' text reaches the document as text nodes only.
/* global document, HTMLButtonElement, HTMLElement, HTMLFormElement, HTMLInputElement, HTMLSelectElement */

/** @typedef {import('../tests.js').ItemData} ItemData */
/** @typedef {ReturnType<typeof rowsOf>[number]} Row */

/** A browser takes seconds to lay out tens of thousands of rows, and nobody reads that many. */
const PAGE_SIZE = 200;
const RANKS = { error: 0, failed: 0, missing: 1, flaky: 2, passed: 3, skipped: 4 };
const LABELS = {
  error: 'Error',
  failed: 'Failed',
  missing: 'Not reported',
  flaky: 'Flaky',
  passed: 'Passed',
  skipped: 'Skipped',
};
/** @type {Partial<Record<Row['outcome'], string>>} The filter under which an outcome is listed too. */
const COUNTS_AS = { error: 'failed', flaky: 'passed' };
/** The owner filter's value for items that have none. */
const UNOWNED = ' ';

/** @param {readonly ItemData[]} items */
function rowsOf(items) {
  return items.flatMap(([id, owners, tests]) =>
    tests.map(([name, outcome, seconds, shards, message = '']) => {
      const text = \`\${id}\\n\${name}\\n\${message}\`.toLowerCase();
      return { id, owners, name, outcome, seconds, shards, message, text };
    }),
  );
}

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 */
function find(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(\`The page has no \${selector}.\`);
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(string | Node)[]} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** @param {number} seconds */
function duration(seconds) {
  if (seconds < 1) return \`\${Math.round(seconds * 1000)}ms\`;
  if (seconds < 59.95) return \`\${Number(seconds.toFixed(1))}s\`;
  return \`\${Math.floor(Math.round(seconds) / 60)}m \${Math.round(seconds) % 60}s\`;
}

/**
 * @param {Row} row
 * @param {FormData} columns A column is shown if it has a filter.
 */
function rowElement({ id, owners, name, outcome, seconds, shards, message }, columns) {
  const title = element('td', 'text', element('span', 'name', name || id));
  if (name && id) title.append(element('small', '', id));
  if (message) {
    const text = element('pre', '', message);
    text.tabIndex = 0;
    title.append(element('details', '', element('summary', '', message.split('\\n', 1).join()), text));
  }
  const row = element('tr', '', element('td', 'outcome', element('span', \`badge \${outcome}\`, LABELS[outcome])), title);
  if (columns.has('owner')) row.append(element('td', 'owners', owners.join(' ')));
  const places = shards.length > 3 ? \`\${shards.length} shards\` : shards.join(', ');
  if (columns.has('shard')) row.append(element('td', 'number', places));
  row.append(element('td', 'number', outcome === 'missing' || outcome === 'skipped' ? '' : duration(seconds)));
  return row;
}

/**
 * @param {readonly Row[]} rows
 * @param {FormData} filters
 */
function select(rows, filters) {
  const [text = '', outcome, shard, owner, order] = ['text', 'outcome', 'shard', 'owner', 'order'].map((name) =>
    String(filters.get(name) ?? ''),
  );
  const words = text.toLowerCase().split(/\\s+/);
  const kept = rows.filter(
    (row) =>
      (!outcome || outcome === row.outcome || outcome === COUNTS_AS[row.outcome]) &&
      (!shard || row.shards.includes(Number(shard))) &&
      (!owner || (owner === UNOWNED ? row.owners.length === 0 : row.owners.includes(owner))) &&
      words.every((word) => row.text.includes(word)),
  );
  if (order === 'time') return kept.sort((a, b) => b.seconds - a.seconds);
  if (order === 'name') return kept.sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)));
  return kept.sort((a, b) => RANKS[a.outcome] - RANKS[b.outcome]);
}

/** @param {Element} list */
function setUp(list) {
  const form = find(list, 'form', HTMLFormElement);
  const body = find(list, 'tbody', HTMLElement);
  const status = find(list, '[role=status]', HTMLElement);
  const more = find(list, '.more', HTMLButtonElement);
  const rows = rowsOf(JSON.parse(find(list, 'script', HTMLElement).textContent ?? '[]'));
  let matches = rows;

  function showMore() {
    const columns = new FormData(form);
    const from = body.children.length;
    body.append(...matches.slice(from, from + PAGE_SIZE).map((row) => rowElement(row, columns)));
    const [shown, found, all] = [body.children, matches, rows].map(({ length }) => length.toLocaleString('en'));
    more.hidden = shown === found;
    status.textContent = \`\${found} of \${all} match\${more.hidden ? '' : \`; the first \${shown} are shown\`}.\`;
  }

  function refresh() {
    matches = select(rows, new FormData(form));
    body.replaceChildren();
    showMore();
  }

  form.addEventListener('input', refresh);
  form.addEventListener('submit', (event) => event.preventDefault());
  // The event comes before the fields are cleared.
  form.addEventListener('reset', () => setTimeout(refresh));
  more.addEventListener('click', () => {
    const first = body.children.length;
    showMore();
    // The button has moved on or gone, so the keyboard carries on from the first new row.
    const row = find(body, \`tr:nth-child(\${first + 1})\`, HTMLElement);
    row.tabIndex = -1;
    row.focus();
  });

  for (const name of ['shard', 'outcome']) {
    for (const button of list.parentElement?.querySelectorAll(\`button[data-\${name}]\`) ?? []) {
      button.addEventListener('click', () => {
        const field = find(form, \`[name=\${name}]\`, HTMLSelectElement);
        form.reset();
        field.value = button.getAttribute(\`data-\${name}\`) ?? '';
        refresh();
        field.focus();
        list.scrollIntoView();
      });
    }
  }
  refresh();
}

document.querySelectorAll('.tests').forEach(setUp);

document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey) return;
  if (event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement) return;
  const inView = [...document.querySelectorAll('.tests')].find((list) => list.getBoundingClientRect().bottom > 0);
  if (!inView) return;
  event.preventDefault();
  find(inView, 'input', HTMLInputElement).focus();
});
`,B=`/* After a change, run npm run generate. */
:root {
  --page: #f5f6f8;
  --card: #fff;
  --line: #dde1e7;
  --wash: #eff1f5;
  --text: #1a202b;
  --muted: #576172;
  --accent: #2559c7;
  --block: #6b9bf0;
  --good: #14733a;
  --bad: #c4202f;
  --warn: #855a00;
  --bad-wash: #fdeeef;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0e1218;
    --card: #171c25;
    --line: #2d3542;
    --wash: #202733;
    --text: #e5e9f0;
    --muted: #9ca7b8;
    --accent: #84b0ff;
    --block: #4578d4;
    --good: #58cc83;
    --bad: #ff7d85;
    --warn: #e8b84e;
    --bad-wash: #2e1b21;
  }
}

* {
  box-sizing: border-box;
}
body {
  max-width: 1180px;
  margin: 0 auto;
  padding: 20px 24px 48px;
  background: var(--page);
  color: var(--text);
  font:
    14px/1.5 -apple-system,
    BlinkMacSystemFont,
    'Segoe UI',
    Inter,
    Roboto,
    system-ui,
    sans-serif;
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}
h1,
h2,
h3,
p,
dl,
dd,
ul {
  margin: 0;
}
h1 {
  color: var(--muted);
  font-size: 14px;
  font-weight: 400;
}
h1 b {
  color: var(--accent);
}
h2 {
  font-size: 24px;
  line-height: 1.3;
}
h2 code {
  padding: 2px 8px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--card);
  font-size: 0.75em;
  vertical-align: 2px;
}
h3 {
  margin-bottom: 8px;
  font-size: 15px;
}
code,
pre {
  font-family: var(--mono);
  font-size: 0.9em;
}
small,
.note,
.lead {
  color: var(--muted);
}
small,
.note {
  font-size: 12px;
}
.note {
  margin-top: 8px;
}
pre {
  max-height: 24em;
  margin: 6px 0 2px;
  padding: 10px 12px;
  overflow: auto;
  border-radius: 6px;
  background: var(--bad-wash);
  white-space: pre-wrap;
}
summary,
button {
  cursor: pointer;
}
button,
input,
select {
  max-width: 100%;
  height: 32px;
  padding: 0 10px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--card);
  color: inherit;
  font: inherit;
}
::placeholder {
  color: var(--muted);
}
:focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}

/* A suite's status is told by a sign as well as by a colour. */
h2::before,
nav a::before {
  margin-right: 0.35em;
  color: var(--warn);
  content: '!';
  font-weight: 700;
}
h2.passed::before,
nav .passed::before {
  color: var(--good);
  content: '\u2713';
}
h2.failed::before,
nav .failed::before {
  color: var(--bad);
  content: '\u2715';
}
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin-top: 12px;
}
nav a {
  padding: 6px 12px;
  color: inherit;
  text-decoration: none;
}

.suite {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding-top: 14px;
}
.suite + .suite {
  margin-top: 40px;
  border-top: 2px solid var(--line);
}
.lead {
  margin-top: -8px;
}
.card,
.tiles div,
nav a {
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--card);
}
.card {
  min-width: 0;
  padding: 14px 16px;
}
.cards {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}
.cards .card {
  flex: 1 1 440px;
}

.tiles {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}
.tiles div {
  flex: 1 1 130px;
  padding: 10px 16px;
}
.tiles dt {
  color: var(--muted);
  font-size: 12px;
}
.tiles dd {
  font-size: 22px;
  font-weight: 600;
}
.good dd {
  color: var(--good);
}
.flaky dd {
  color: var(--warn);
}
.bad dd {
  color: var(--bad);
}

.verdicts {
  display: grid;
  gap: 4px;
}
.verdicts p {
  display: grid;
  grid-template-columns: 5.6em minmax(0, 1fr);
}
.verdicts p > ::first-letter {
  text-transform: uppercase;
}
.verdicts code {
  padding: 1px 5px;
  border-radius: 4px;
  background: var(--wash);
}
.finding.error b {
  color: var(--bad);
}
.finding.warning b {
  color: var(--warn);
}
.advice b {
  color: var(--accent);
}

@media (max-width: 640px) {
  body {
    padding: 14px 10px 32px;
  }
  h2 {
    font-size: 20px;
  }
  .card {
    padding: 12px;
  }
  .tiles {
    gap: 8px;
  }
  .tiles div {
    flex-basis: 105px;
    padding: 8px 10px;
  }
  .tiles dd {
    font-size: 18px;
  }
  .verdicts p {
    grid-template-columns: minmax(0, 1fr);
  }
}
/* After a change, run npm run generate. */
.failures details,
.flakes details {
  padding: 7px 0;
  border-top: 1px solid var(--line);
}
.failures summary::marker {
  color: var(--bad);
}
.flakes summary::marker {
  color: var(--warn);
}
.failures summary small,
.flakes summary small {
  margin-left: 6px;
}

table {
  width: 100%;
  border-collapse: collapse;
}
th {
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
  text-align: left;
}
th,
td {
  padding: 5px 0 5px 14px;
  vertical-align: baseline;
}
td {
  border-top: 1px solid var(--line);
}
tr > :first-child {
  padding-left: 0;
}
.number,
.outcome {
  width: 1%;
  white-space: nowrap;
}
.number {
  text-align: right;
}

form {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  align-items: end;
}
form div {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  max-width: 220px;
}
form .grow {
  flex: 1 1 220px;
  max-width: none;
}
label {
  color: var(--muted);
  font-size: 12px;
}
.tests td small {
  display: block;
  font-family: var(--mono);
}
.tests td.text {
  max-width: 0;
}
.tests summary {
  overflow: hidden;
  color: var(--bad);
  font-size: 12px;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.owners {
  width: 20%;
  color: var(--muted);
  font-size: 12px;
}
.more {
  margin-top: 10px;
}
.badge {
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}
.badge.passed {
  color: var(--good);
}
.badge.failed,
.badge.error {
  color: var(--bad);
}
.badge.flaky,
.badge.missing,
.tests tr:has(.flaky) summary {
  color: var(--warn);
}

@media (max-width: 640px) {
  .cards table {
    font-size: 12px;
  }
  th,
  td {
    padding-left: 8px;
  }
  .owners {
    display: none;
  }
}
/* After a change, run npm run generate. */
.timeline {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
}
.legend {
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: 0 16px;
  padding: 2px 0 8px 16px;
  color: var(--muted);
  font-size: 12px;
  list-style: none;
}
.legend li::before {
  display: inline-block;
  height: 11px;
  margin-right: 6px;
  content: '';
  vertical-align: -1px;
}
.key-item::before {
  border-left: 11px solid var(--block);
}
.key-failed::before {
  border-left: 11px solid var(--bad);
}
.key-predicted::before {
  border-left: 2px solid var(--text);
}
.key-ideal::before {
  border-left: 2px dotted var(--warn);
}
.lanes {
  --lane: 22px;
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: fit-content(28%) minmax(0, 1fr) max-content max-content;
  gap: 6px 12px;
  align-items: center;
}
.lanes.dense {
  --lane: 16px;
  row-gap: 3px;
  font-size: 12px;
  line-height: 16px;
}
.lane {
  display: contents;
}
.lane button {
  height: auto;
  padding: 0;
  overflow: hidden;
  border: 0;
  color: var(--accent);
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.lane button:hover {
  text-decoration: underline;
}
.lane button:disabled {
  color: var(--muted);
  cursor: default;
  text-decoration: none;
}
.track {
  width: 100%;
  height: var(--lane);
  overflow: visible;
  border-radius: 3px;
  background: var(--wash);
}
span.track {
  padding: 0 8px;
  overflow: hidden;
  color: var(--muted);
  font-size: 12px;
  line-height: var(--lane);
}
.missing .track {
  outline: 1px dashed var(--bad);
  background: var(--bad-wash);
  color: var(--bad);
  font-weight: 600;
}
.track rect {
  fill: var(--block);
  stroke: var(--card);
  stroke-width: 0.6;
}
.track rect.failed {
  fill: var(--bad);
}
.track rect:hover {
  opacity: 0.7;
}
.predicted {
  stroke: var(--text);
  stroke-width: 2;
}
.ideal {
  stroke: var(--warn);
  stroke-dasharray: 2 2;
  stroke-width: 2;
}
.took {
  font-weight: 600;
  text-align: right;
}
.took em {
  color: var(--bad);
  font-style: normal;
}
.axis {
  grid-column: 2;
  width: 100%;
  height: 16px;
  overflow: visible;
  fill: var(--muted);
  font-size: 11px;
  text-anchor: middle;
}

@media (max-width: 640px) {
  .lanes {
    grid-template-columns: fit-content(34%) minmax(0, 1fr) max-content;
    column-gap: 8px;
  }
  .planned,
  .axis text:nth-child(even) {
    display: none;
  }
}
`;var K=v(9891),W=v(4830),F=v(5091),p=v(7339),d=v(9675);function u(t,s){const c=[...e(t),...m(t),...i(t)];if(c.length===0)return!1;const x=[...new Set(c.flatMap(([,z])=>z))].sort(N.UD),S=t.shards.filter(
({state:z})=>z!=="idle"),y=(z,te)=>_`<option value="${z}">${te}</option>`,b=(z,te,ue)=>_`<div><label for="${s}-${z}">${te}</label><select id="${s}-${z}" name="${z}">${ue}</select></div>`,X=c.some(([,z])=>z.
length===0),H=t.unreported.length>0,Y=JSON.stringify(c).replaceAll("<","\\u003c");return _(we||(we=fe([`<section class="card tests">
<h3>All `,`s</h3>
<form role="search" autocomplete="off" aria-label="Filter `,`">
<div class="grow"><label for="`,'-text">Search</label><input id="',`-text" type="search" name="text" placeholder="File, test or message" aria-keyshortcuts="/"></div>
`,`
`,`
`,`
`,`
<button type="reset">Clear</button>
</form>
<p class="note" role="status"></p>
<noscript><p>This list needs JavaScript.</p></noscript>
<table><thead><tr><th scope="col" class="outcome">Outcome</th><th scope="col" class="text">Name</th>`,"",`<th scope="col" class="number">Time</th></tr></thead><tbody></tbody></table>
<p><button type="button" class="more" hidden>Show more</button></p>
<script type="application/json">`,`<\/script>
</section>`])),t.noun,t.run.suite,s,s,b("outcome","Outcome",[y("","All"),y("failed","Failed"),t.flaky.length>0&&y("flaky","Flaky"),y("passed","Passed"),y("skipped","Skipped"),H&&y("missing","Not repor\
ted")]),S.length>0&&b("shard","Shard",[y("","All"),...S.map(({shard:z,state:te})=>y(z,te==="missing"?`${z} (missing)`:String(z)))]),x.length>0&&b("owner","Owner",[y("","All"),...x.map(z=>y(z,z)),X&&y(
" ",d.L2)]),b("order","Order",[y("","Failures first"),y("time","Slowest first"),y("name","By name")]),x.length>0&&_`<th scope="col" class="owners">Owner</th>`,S.length>0&&_`<th scope="col" class="number">Shard</th>`,
{html:Y})}function f(t,s){const c=[(0,D.TN)(s.name),(0,W.s8)(s)?"flaky":s.outcome,Number(s.seconds.toFixed(3)),s.shards];return s.faults.length===0?c:[...c,(0,D.S2)((0,P.oh)(t,s))]}function m(t){return t.
items.map(({id:s,owners:c,tests:x})=>[(0,D.TN)(s),c.map(D.TN),x.map(S=>f(t,S))])}function e(t){return t.failures.filter(({item:s})=>!s).map(s=>[(0,D.TN)(s.file??""),[],[f(t,s)]])}function i(t){return t.
unreported.map(({id:s,owners:c,shards:x})=>[(0,D.TN)(s),c.map(D.TN),[["","missing",0,x]]])}var o=v(680),$=v(2399);const M=6e3,r=.004,n=[1,2,5,10,15,30,60,120,300,600,900,1800,3600],l={idle:"nothing to\
 run",missing:"missing",unread:"no test report"};function g(t){const{shards:s}=t;if(s.length===0)return!1;const c=s.flatMap(Y=>Y.legs),x=Math.max((0,$._)(s,({predicted:Y=0,legs:z})=>(0,$._)(z,a)+Y),(0,$.
_)(c,Y=>a(Y)+(Y.seconds??0))),S=x*1.02||1,y=(0,$.XN)(c,h),b=t.balance&&t.balance.shards>1&&!t.run.plan?.batches?t.balance.ideal:void 0,X={seconds:S,narrowest:S*Math.max(r,y/M),ideal:b},H=s.flatMap(Y=>(Y.
legs.length>0?Y.legs:[void 0]).map(z=>E(t,Y,z,X)));return _`<section class="card timeline">
<h3>Shards</h3>
<ul class="legend"><li class="key-item">item</li><li class="key-failed">failed</li>${s.some(({predicted:Y})=>Y!==void 0)&&_`<li class="key-predicted">predicted</li>`}${b!==void 0&&_`<li class="key-ideal">ideal</li>`}</ul>
<div class="lanes${H.length>24?" dense":""}">${H}${x>0&&I(X)}</div>
</section>`}function a({start:t=0,result:s}){return s.queue?t:0}function h({spans:t}){return(0,$._)(t,s=>s.worker)+1}function k(t){return`${Number((t*100).toFixed(3))}%`}function E(t,s,c,x){const{predicted:S,
label:y}=s,b=s.state==="ran"&&c?.seconds===void 0?"unread":s.state,X=c?.result.queue&&`${(0,N.U9)(c.result.queue.batches.length,"batch","batches")}, from +${(0,N.Xo)(a(c))}`,H=[y,X,t.manyLegs&&c?.result.
leg].filter(Boolean).join(" \xB7 "),Y=c?.seconds===void 0?void 0:(0,N.Xo)(c.seconds),z=S===void 0?void 0:`predicted ${(0,N.Xo)(S)}`,te=(_e,ge)=>{const $e=k((ge??0)/x.seconds);return ge!==void 0&&_`<line class="${_e}" x1="${$e}" x2="${$e}" y1="-2" y2="112%"/>`},
ue=b==="ran"&&c?_`<svg class="track" role="img" aria-label="${(0,D.vj)(c.spans.length,"item")} in ${Y}">${L(c,x)}${te("ideal",x.ideal)}${te("predicted",S&&a(c)+S)}</svg>`:_`<span class="track">${l[b===
"ran"?"unread":b]}</span>`,Ae=c?.clock===void 0?"":`${(0,N.Xo)(c.clock)} by the clock`;return _`<div class="lane ${b}"><button type="button" data-shard="${s.shard}" title="List the tests of shard ${s.
shard}${H&&` (${H})`}"${b==="idle"&&_` disabled`}>Shard ${s.shard}${H!==""&&_` <small>${H}</small>`}</button>${ue}<span class="took" title="${Ae}">${c?.unexplainedExit&&_`<em>exit ${c.result.exitCode}</em> `}${Y}</span><small class="planned">${z}</small></div>
`}function L(t,s){const c=1/h(t);return[...(0,o.$)(t.spans,x=>x.worker).values()].flatMap(x=>G(x,s.narrowest)).sort((x,S)=>Number(x.failed)-Number(S.failed)).map(({id:x,items:S,start:y,seconds:b,worker:X,
failed:H})=>{const Y=S===1?(0,D.$Q)(x,200):(0,D.vj)(S,"short item"),z=k(Math.max(b/s.seconds,H?r:0));return _`<rect class="${H?"failed":"item"}" x="${k((a(t)+y)/s.seconds)}" width="${z}" y="${k(X*c)}" height="${k(
c)}"><title>${Y}: ${(0,N.Xo)(b)}${H&&", failed"}</title></rect>`})}function G(t,s){const c=[];for(const x of t){const S=c.at(-1);S&&S.seconds<s&&x.seconds<s?c[c.length-1]={...S,items:S.items+1,seconds:S.
seconds+x.seconds,failed:S.failed||x.failed}:c.push({...x,items:1})}return c}function I({seconds:t}){const s=t/8,c=s<.5?10**Math.ceil(Math.log10(s)):n.find(S=>S>=s)??Math.ceil(s/3600)*3600,x=Array.from(
{length:Math.floor(t/c)+1},(S,y)=>{const b=(0,N.Xo)(y*c).replace(/ 0[sm]$/,"");return _`<text x="${k(y*c/t)}" y="12">${b}</text>`});return _`<svg class="axis" aria-hidden="true">${x}</svg>`}const j={failures:20,
openFailures:3,slowest:10,slower:50};function Z(t,s,c){const{suite:x,audit:S}=t.run,y=(0,K.n)(t);return _`<section class="suite" id="${s}" aria-labelledby="${s}-title">
<h2 id="${s}-title" class="${t.status}">${(c||x!=="default")&&_`<code>${x}</code> `}${P.Pl(t)}</h2>
<p class="lead">${(0,F.T)(t)??P.oe(t)} ${P.L9(t)}</p>
<dl class="tiles">${ne(t)}</dl>
<div class="card verdicts">
<p><b>Audit</b> <span>${P.d6(t)}</span></p>
${S.findings.map(({level:b,message:X})=>_`<p class="finding ${b}"><b>${b}</b> <span>${X}</span></p>`)}
<p><b>Timings</b> <span>${P.xw(t)}</span></p>
${y&&_`<p class="advice"><b>Advice</b> <span>${R(y)}</span></p>`}
</div>
${g(t)}
${ae(t,"failed")}
${ae(t,"flaky")}
<div class="cards">
${re("Slowest items",(0,p.cJ)(t,j.slowest))}
${re("Teams",(0,p.Sw)(t,1/0),P.i6(t))}
${re("Slower than on the default branch",(0,p.TH)(t,j.slower),(0,p.v)(t.slower.length,j.slower))}
</div>
${u(t,s)}
</section>
`}function ne({run:t,flaky:s,totals:c,balance:x,seconds:S}){const y=(X,H,Y="")=>_`<div class="${Y}"><dt>${X}</dt><dd>${H}</dd></div>`;return[y("Passed",(0,D.ai)(c.passed),c.passed>0?"good":""),y("Fail\
ed",(0,D.ai)(c.failed),c.failed>0?"bad":""),c.error>0&&y("Errors",(0,D.ai)(c.error),"bad"),s.length>0&&y("Flaky",(0,D.ai)(s.length),"flaky"),y("Skipped",(0,D.ai)(c.skipped)),y("Test time",(0,N.Xo)(S)),
x&&y("Slowest shard",(0,N.Xo)(x.seconds)),x&&x.shards>1&&x.ideal>0&&!t.plan?.batches&&y("Above the ideal",(0,D.KN)(x.seconds/x.ideal-1))].filter(X=>typeof X=="object")}function se(t,s,c){const{item:x,
file:S=x?.id,name:y}=s,b=(0,D.S2)(P.oh(t,s))||P.D5(s),X=[y!==""&&S,P.x2(t,s),x?.owners.join(" "),P.Lk(t,s)].filter(Boolean);return _`<details${c<j.openFailures&&(0,W.e2)(s.outcome)&&_` open`}><summary><b>${y||
S}</b> <small>${X.join(" \xB7 ")}</small></summary><pre tabindex="0">${{html:(0,D.My)(b)}}</pre></details>`}function ae(t,s){const{tests:c,title:x,noun:S,kind:y}=s==="failed"?{tests:t.failures,title:"\
Failures",noun:"failure",kind:"failures"}:{tests:t.flaky,title:"Flaky tests",noun:"flaky test",kind:"flakes"},b=c.slice(0,j.failures).map((H,Y)=>se(t,H,Y)),X=c.length>b.length&&_`<p><button type="button" data-outcome="${s}">List all ${(0,D.
vj)(c.length,S)}</button></p>`;return c.length>0&&_`<section class="card ${y}"><h3>${x}</h3>${b}${X}</section>`}function re(t,{columns:s,rows:c},x=""){const S=X=>s[X]?.numeric?"number":"text",y=s.map(
(X,H)=>_`<th scope="col" class="${S(H)}">${X.title}</th>`),b=c.map(X=>_`<tr>${X.map((H,Y)=>_`<td class="${S(Y)}">${R(H)}</td>`)}</tr>`);return c.length>0&&_`<section class="card"><h3>${t}</h3><table><thead><tr>${y}</tr></thead><tbody>${b}</tbody></table>${x!==
""&&_`<p class="note">${x}</p>`}</section>`}function V(t){const s=t.map(J.p),[c]=s,x=c&&s.length===1?`${(0,P.Pl)(c)} \xB7 Test report`:"Test report",S=`default-src 'none'; script-src ${ie(C)}; style-s\
rc ${ie(B)}; base-uri 'none'; form-action 'none'`,y=s.map((b,X)=>_`<a class="${b.status}" href="#suite-${X}"><b>${b.run.suite}</b> ${(0,P.Pl)(b)}</a>`);return _(xe||(xe=fe([`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="`,`">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>`,`</title>
<style>`,`</style>
</head>
<body>
<header><h1><b>Shardwise</b> test report</h1>`,`</header>
<main>
`,`
</main>
<script type="module">`,`<\/script>
</body>
</html>
`])),S,x,{html:B},s.length>1&&_`<nav aria-label="Suites">${y}</nav>`,c?s.map((b,X)=>Z(b,`suite-${X}`,s.length>1)):_`<p class="card">${P.Nm}</p>`,{html:C}).html}function ie(t){return`'sha256-${(0,U.createHash)(
"sha256").update(t).digest("base64")}'`}const be={failed:"failure",error:"error"};function ye(t){const s=t.map(J.p).flatMap(b=>[...Me(b,t.length>1),...ke(b)]),{tests:c,failures:x,errors:S}=he(s.flatMap(
b=>b.cases)),y=le((0,$.XN)(s,b=>b.seconds));return['<?xml version="1.0" encoding="UTF-8"?>',`<testsuites${oe({name:"Shardwise",tests:c,failures:x,errors:S,time:y})}>`,...s.map(Ee),`</testsuites>
`].join(`
`)}function Me(t,s){const{suite:c}=t.run;return t.items.map(({id:x,seconds:S,shards:y,owners:b,tests:X})=>({name:s?`${c}: ${x}`:x,file:x,seconds:S,properties:[["suite",c],["shard",y.join(" ")],["owner\
s",b.join(" ")]],cases:X.map(H=>me(t,H,H.name||x))}))}function me(t,s,c){return{name:c,outcome:s.outcome,seconds:s.seconds,message:(0,P.oh)(t,s),flaky:(0,W.s8)(s)}}function ke(t){const{suite:s,audit:c}=t.
run,x=(y,b,X)=>({name:y,outcome:b,seconds:0,message:X}),S=[...t.shards.flatMap(({shard:y,state:b})=>b==="missing"?x(`Shard ${y} is missing`,"error","It did not report a whole run, so its tests may not\
 have run."):b==="unread"?x(`Shard ${y} left no test report`,"skipped",""):[]),...t.failures.filter(({item:y})=>!y).map(y=>me(t,y,[(0,P.Gg)(y).join(" \u203A "),y.shards.join()].filter(Boolean).join(" \
on shard "))),...c.findings.filter(({level:y,kind:b})=>y==="error"&&b!=="missing-shard").map(({kind:y,message:b})=>x(`Audit: ${y}`,"error",b))];return S.length>0?[{name:`Shardwise: ${s}`,seconds:0,properties:[
["suite",s]],cases:S}]:[]}function Ee({name:t,file:s,seconds:c,properties:x,cases:S}){const y=x.filter(([,b])=>b!=="");return[`  <testsuite${oe({name:t,...he(S),time:le(c),file:s})}>`,`    <properties\
>${y.map(([b,X])=>`<property${oe({name:b,value:X})}/>`).join("")}</properties>`,...S.map(b=>`    ${Se(b,t)}`),"  </testsuite>"].join(`
`)}function Se({name:t,outcome:s,seconds:c,message:x,flaky:S},y){const b=`<testcase${oe({name:t,classname:y,time:le(c)})}`;if(s==="passed"&&!S)return`${b}/>`;if(s==="skipped")return`${b}><skipped/></t\
estcase>`;const X=(0,D.S2)(x),H=(0,D.$Q)(X.split(`
`,1).join().replaceAll("	"," "),500);if(s==="passed"){const z=`<stackTrace>${(0,D.My)(X)}</stackTrace>`;return`${b}><flakyFailure${oe({message:H,type:"failure"})}>${z}</flakyFailure></testcase>`}const Y=be[s];
return`${b}><${Y}${oe({message:H,type:Y})}>${(0,D.My)(X)}</${Y}></testcase>`}function he(t){const s=c=>t.filter(x=>x.outcome===c).length;return{tests:t.length,failures:s("failed"),errors:s("error"),skipped:s(
"skipped")}}function le(t){return t.toFixed(3)}function oe(t){return Object.entries(t).map(([s,c])=>c===void 0?"":` ${s}="${(0,D.My)((0,D.TN)(String(c)))}"`).join("")}var Oe=v(1502);const de={timings:"\
timings.json",junit:"junit.xml",html:"report.html"};function ce(...t){const s=[...new Map(t.flatMap(c=>[...c.entries]))].sort(([c],[x])=>(0,N.UD)(c,x));return`${JSON.stringify(Object.fromEntries(s.map(
([c,x])=>[c,x.seconds])),null,2)}
`}function pe(t){return t.some(s=>s.plan!==void 0||s.results.length>0)}async function Te(t,s,c,{store:x,log:S}){const y=new Map([[de.timings,ce(...t.map(b=>b.after))],[de.junit,ye(t)],[de.html,V(t)]]);
if(t.length>1)for(const b of t)y.set(`timings.${(0,w.aJ)(b.suite)}.json`,ce(b.after));try{for(const[b,X]of y)await(0,Oe.vK)(A().join(s,b),X);pe(t)&&await x.publishReport(c,y)}catch(b){S.warn(`The merg\
ed report could not be stored: ${(0,T.bD)(b)}`)}}}),6978:((ee,Q,v)=>{v.d(Q,{Sy:()=>T,Xk:()=>D,dS:()=>q,wM:()=>_});var O=v(766),A=v(6860);const T=30,w=T*24*60*60*1e3,N={tests:500,runs:50};function U(R,C){
return JSON.stringify([R,C])}function J({runs:R}){return Math.max(...R.map(({at:C})=>C))}function P(R,C){return(0,O.UD)(R.id,C.id)||(0,O.UD)(R.name,C.name)}function D({flaky:R=[]},C){return R.map(B=>({
...B,runs:B.runs.filter(({at:K})=>C-K<w)})).filter(({runs:B})=>B.length>0).sort((B,K)=>K.runs.length-B.runs.length||J(K)-J(B)||P(B,K))}function _(R,C,B,K){const W=R.flaky?.filter(F=>F.id===C&&F.name===
B);return D({flaky:W},K)[0]?.runs.length??0}function q(R,{plan:C,results:B,now:K},W){const F=new Set,p=new Map;for(const o of B)for(const{id:$,tests:M,passedIn:r}of o.items)for(const{name:n,outcome:l,
flaky:g,passedIn:a=r}of M)if(l==="failed")F.add(U($,n));else if(l==="passed"&&g!==void 0&&W.has(o)){const h=o.run===""&&a!==void 0;p.set(U($,n),{id:$,name:n,run:(0,A.k)(o),carried:h})}const d=new Set(
B.map(A.k)),u=new Map(D(R,K).map(o=>[U(o.id,o.name),o]));let f=0;for(const[o,$]of u){const M=$.runs.filter(({run:r})=>!d.has(r));!F.has(o)||M.length===$.runs.length||(u.set(o,{...$,runs:M}),f++)}const m=p.
size>0?C?.shards.flatMap(({items:o})=>o):void 0,e=new Map(m?.map(({id:o,owners:$})=>[o,$]));for(const[o,{id:$,name:M,run:r,carried:n}]of p){const l=u.get(o);if(F.has(o)||l?.runs.some(h=>n||d.has(h.run)))
continue;const g=e.has($)?e.get($):l?.owners,a=[...l?.runs??[],{run:r,at:K}].slice(-N.runs);u.set(o,{id:$,name:M,...g?.length?{owners:g}:{},runs:a}),f++}return{flaky:[...u.values()].filter(({runs:o})=>o.
length>0).sort((o,$)=>J($)-J(o)||$.runs.length-o.runs.length||P(o,$)).slice(0,N.tests).sort(P),changed:f}}}),6860:((ee,Q,v)=>{v.d(Q,{k:()=>A});var O=v(6197);function A({run:T,id:w}){return(0,O.br)(JSON.
stringify(T===""?["",w]:[T]))}})};export{De as id,Le as ids,Pe as modules};
