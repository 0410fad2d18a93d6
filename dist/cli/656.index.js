const Ke=656,je=[656,269],Ue={7010:((dt,q,i)=>{i.d(q,{Z:()=>H});var J=i(5997),K=i(766),I=i(9380),S=i(8217);function X(F,C,A){const c=C.includes("/")?(0,J.TH)(F,C):void 0;return A.some(y=>y===C||y===c||
c!==void 0&&y.startsWith(`${c}/`))}function H({command:F,root:C,allIds:A,log:c}){const y=[...F.head,...F.args],R=E=>{const L=[...y.slice(1),...(0,I.IW)(y,C).slice(1)].find(l=>X(C,l,A));L!==void 0&&c.warn(
`The command already names ${L}, so every shard may run those tests. Remove it: the items are appended.`);const x=(0,S.X)(E,({id:l})=>[(0,K.qx)(l)],y);return x.length>1&&c.warn(`This shard's items do \
not fit on one command line, so the command runs ${x.length} times. A report that it writes to a fixed path will hold only the last run.`),x.map(l=>({words:[...y,...l.map(({id:p})=>(0,K.qx)(p))],env:F.
env,tasks:l}))};return Promise.resolve({found:A,launch:R,launchAsItIs:()=>[{words:y,env:F.env,tasks:[]}]})}}),8849:((dt,q,i)=>{i.d(q,{aN:()=>x,jb:()=>E,wm:()=>p});var J=i(6760),K=i.n(J),I=i(4758),S=i(
7277),X=i(5653),H=i(9380),F=i(7020),C=i(3175),A=i(8928),c=i(3297),y=i(7355),R=i(3594);function E({recognises:g},{steps:D}){return D.flatMap($=>{const w=(0,X.C9)($.words,g);if(w<0)return[];const W=$.words.
slice(0,w).filter(T=>C.EJ.test(T)&&!T.includes("$")),M=Object.fromEntries(W.map(T=>[T.slice(0,T.indexOf("=")),T.slice(T.indexOf("=")+1)])),j=$.words.slice($.words.findIndex(T=>!C.EJ.test(T)),w+1);return{
...$,command:{head:j,args:$.words.slice(w+1),scriptArgs:[],env:M}}})}function L(g){return y.k.filter(D=>c.R[D].signs?.test(g))}function x(g){return"words"in g?g.words:(0,C.B_)(g.text).at(-1)??[]}function l(g,D,$,{
listedIn:w}){const W=(0,H.Nb)(x(g),$);if(W==="takes"||w==="file"||w&&W==="forwards"||D.steps.some(({words:B,sure:b})=>b&&(0,H.Ml)(B)))return;const M=L((0,F.b9)(D)),j=W==="drops"&&M.length===0?L(A.V4.map(
B=>(0,A.o$)(K().join($,B))).join(`
`)):[],[T,..._]=[...M,...j];if(_.length===0||W!=="drops")return _.length===0?T:void 0;throw new I.eb(`The command may start ${[T,..._].join(" or ")}. Set ${(0,S.uK)("runner")} to the one that it does.`)}
function p(g,D,$,w,W){const M={...D,steps:D.steps.filter(U=>U.sure)},j=y.k.filter(U=>E(c.R[U],M).length>0),T=U=>c.R[U].plugin!==void 0||E(c.R[U],M).some(({words:tt})=>tt.includes("test")),_=j.filter(U=>j.
length===1||T(U)),B=w.named??_[0]??l(g,D,$,w);if(B===void 0)return;const b=c.R[B],k=_.find(U=>U!==B&&T(U));if(k&&!j.includes(B))throw new I.eb(`${(0,S.uK)("runner")} is ${B}, but the command starts ${c.
R[k].title}. Correct one of them.`);const V=k?c.R[k].title:j.includes(B)?M.steps.map(({words:U})=>(0,H.Ml)(U)).find(Boolean):void 0;if(V!==void 0)throw(0,R.V)(b.title,V);for(const{command:U}of E(b,M))
(0,R.x)(b,U.args);return w.named||W.info(`${(0,S.uK)("runner")} is not set. Going by the ${_.length>0?"command":"command's files"}, it is ${B}.`),B}}),8324:((dt,q,i)=>{i.d(q,{V:()=>p,g:()=>D});var J=i(
7598),K=i.n(J),I=i(3024),S=i.n(I),X=i(6760),H=i.n(X),F=i(8500),C=i.n(F),A=i(7934),c=i(4758),y=i(5997);const R=10,E=A.YOg(A.YjP()),L=A.Ikc({runner:A.YjP(),cwd:A.YjP(),args:E,files:E,optional:A.lqM(E),start:A.
lqM(A.YjP()),outputs:A.lqM(E)}),x=A.Ikc({after:A.aig(),restarts:A.lqM(A.zMY()),failedStarts:A.lqM(A.aig())});function l($,w){(0,I.writeFileSync)(`${$}.tmp`,JSON.stringify(w)),(0,I.renameSync)(`${$}.tm\
p`,$)}async function p($,w,W){const M=H().join($,"channel"),j=async B=>{const b=(0,I.readFileSync)(B,"utf8");(0,I.rmSync)(B);const k=A.qgA(A.KCZ([x,L]),JSON.parse(b));l(B.replace(/ask$/,"reply"),await("\
after"in k?w.nextBatch(k):w.announce(k)))};let T;const _=new Promise((B,b)=>{T=setInterval(()=>{for(const k of(0,I.readdirSync)(M))k.endsWith(".ask")&&j(H().join(M,k)).catch(b)},R)});return Promise.race(
[W(),_]).finally(()=>{clearInterval(T)})}async function g($,w){const W=H().join($,"channel",(0,J.randomUUID)());for(l(`${W}.ask`,w);!(0,y.I)(`${W}.reply`);){if(!(0,y.I)($))throw new c.HR("Shardwise ha\
s stopped.");await(0,F.setTimeout)(R)}return JSON.parse((0,I.readFileSync)(`${W}.reply`,"utf8"))}function D($){return{announce:w=>g($,w),nextBatch:w=>g($,w)}}}),3594:((dt,q,i)=>{i.d(q,{V:()=>S,x:()=>X});
var J=i(4758),K=i(7277),I=i(7820);function S(H,F){return new J.eb(`The command starts both ${H} and ${F}, and every shard would repeat the tests of one of them. Give each its own command, with its own\
 ${(0,K.uK)("name")}.`)}function X({ownSharding:H=[]},F){const C=H.find(A=>(0,I.Kz)(F,A));if(C!==void 0)throw new J.eb(`The command has ${C}, which would divide this shard again and skip tests. Remove\
 ${C}.`)}}),8269:((dt,q,i)=>{i.d(q,{logLeftOut:()=>R,remainderOf:()=>y});var J=i(3043),K=i(680),I=i(766),S=i(4055),X=i(3111),H=i(9675),F=i(8342);function C(E,L){return!E||(0,X.WN)(E)||E.cut||E.owed||E.
unfinished?!1:L||E.outcome!=="skipped"&&E.tests.every(({outcome:x})=>x!=="skipped")}function A(E,L){if(E.cut||E.outcome==="crashed"&&!E.owed)return[];const x=new Set([...E.owed??[],...E.tests.flatMap(
({name:p,outcome:g})=>g==="passed"?[]:p)]),l=[...new Set([...E.tests.map(({name:p})=>p),...x])];return L(l).filter(p=>!p.some(g=>x.has(g))).flat()}function c(E,L,x){const{groupBy:l,groupSetup:p}=E.settings??
{},g=(0,K.$)((0,S.ZL)(E,L),(0,H.qV)(p===void 0?l:void 0));g.delete(void 0);const D=[...g.values()].filter($=>$.some(({id:w})=>x(w)));return new Set(D.flat().map(({id:$})=>$))}function y(E,L,x,l){const p=(0,F.
V)(L.items),g=x!==void 0&&!x.skipsAfterFailure,D=M=>!C(p.get(M),g),$=c(E,L,D),w=new Set((0,S.qm)(E).map(({id:M})=>M)),W=(0,J.fU)(E.settings?.keepWhole??[]);return{earlier:L,starts:new Set(L.starts),of(M,j){
const{id:T,only:_,except:B=[]}=M,b=p.get(T),k=j>0&&!L.queue?.batches.includes(j);if(!b||k||w.has(T)||$.has(T))return M;if(!D(T))return;const V=new Set(W(T)?[]:A(b,tt=>x?.units?.(T,tt,l)??[]));if(V.size===
0)return M;if(!_)return{id:T,except:[...new Set([...B,...V])]};const U=_.filter(tt=>!V.has(tt));return U.length>0?{id:T,only:U}:void 0}}}function R(E,L,x){const{earlier:l}=L,p=(0,F.V)(l.items),g=E.flatMap(
(D,$)=>D.flatMap(w=>{const[W,M]=[p.get(w.id),L.of(w,$)];if(!W||M===w)return[];const j=W.passedIn??l.attempt;if(!M)return{attempt:j,text:w.id};const T=new Set(M.only??M.except),_=W.tests.filter(({name:B})=>T.
has(B)===!M.only);return[...(0,K.$)(_,({passedIn:B=j})=>B)].map(([B,b])=>({attempt:B,text:`${(0,I.U9)(b.length,"test")} of ${w.id}`}))}));for(const[D,$]of(0,K.$)(g,w=>w.attempt)){const w=l.run===""?"a\
n earlier run":`attempt ${D}`;x.info(`Left out, because ${w} passed them: ${(0,I.XT)($.map(({text:W})=>W),50)}.`)}}}),7915:((dt,q,i)=>{i.d(q,{C:()=>x});var J=i(3024),K=i.n(J),I=i(6760),S=i.n(I),X=i(4758),
H=i(766),F=i(7820),C=i(3065),A=i(4555),c=i(6552);function y({words:l},p){return new X.HR(`${l[0]??""} exited with code 0, but reported nothing of ${(0,H.XT)(p.map(({id:g})=>g))}, so those tests may no\
t have run. Look for a test that ends the process, a task that was skipped or cached, or reports that are switched off.`)}async function R(l,{runner:p,cwd:g,terminal:D,dryRun:$},w){for(const{id:M}of l.
flatMap(({tasks:j,results:T})=>T?j:[]))w({type:"due",file:S().resolve(g,M)});let W=0;for(const M of l){if($?.(M),$)continue;M.setUp?.();const{interrupted:j,exitCode:T}=await(0,c.T)(M,g,D,M.output),_=!j&&
M.wasIdle?.(T)?0:T;W||=_;for(const V of M.notes?.()??[])w(V);const B=await M.results?.(_);!B&&p!=="generic"&&w({type:"unread"});const b=B?(0,A.SM)(B,j?[]:M.tasks,_):[];for(const V of b)for(const U of(0,C.
XL)(V,S().resolve(g,V.id)))w(U);if(w(...(0,A.a3)(b,_)),j)return{exitCode:_,interrupted:j};const k=(0,A.HF)(B??[],M.tasks);if(B&&_===0&&k.length>0)throw y(M,k)}return{exitCode:W,interrupted:!1}}async function E(l,p,g,D){
let[$,w,W]=[0,0,!1];for(let M=0;;M++){const j=await g.host.nextBatch({after:M,restarts:W,failedStarts:w});if(j.batches.length===0)return{exitCode:$,interrupted:!1};const T=await p(j.batches.flatMap(B=>l[B]??
[]));W=T.length>0;const _=await R(T,g,D);if(_.interrupted)return _;$||=_.exitCode,w=_.exitCode===0?0:w+1}}async function L(l,p,g){const{runner:D,command:$,cwd:w,home:W}=l;let M=0;const j=(0,J.mkdtempSync)(
S().join(W,"..","..","start-")),T=await l.survey({...l,userListed:l.toAdd.length>0,root:w,scratch:j,log:g,nextNumber:()=>M++}),_=()=>(0,c.T)({words:[...$.head,...$.args]},w,l.terminal);if(!T)return _();
const B=new Map(T.found.map(U=>[S().resolve(w,U),U])),b=await l.host.announce({runner:D,cwd:w,args:(0,F.TD)($),files:D==="generic"?[]:[...B.keys()]});if(b.exit!==void 0)return{exitCode:b.exit,interrupted:!1};
if(b.free)return _();p({type:"announced",files:[]});const k=new Set(b.leftOut.map(U=>B.get(U)??U)),V=async U=>{const tt=pt=>U.filter(ct=>ct.passed===pt).map(({file:ct,only:gt,except:wt})=>({id:B.get(ct)??
ct,only:gt,except:wt}));return(l.watching?T.launchAsItIs?.():void 0)??T.launch(tt(void 0),k,tt(!0))};try{const U=b.batches?await E(b.batches,V,l,p):await R(await V(b.tasks),l,p);return U.interrupted||
p({type:"done"}),U}finally{T.finish?.()}}async function x(l){const p=(0,C._0)(l.home),g=D=>$=>{p({type:D,message:$})};try{return await L(l,p,{info:g("info"),warn:g("warning")})}catch(D){if(!(D instanceof
X.HR))throw D;const $=D instanceof X.eb;return p({type:$?"refusal":"failure",message:D.message}),{exitCode:$?2:1,interrupted:!1}}}}),8211:((dt,q,i)=>{i.d(q,{U:()=>C});var J=i(4758),K=i(766),I=i(4055);
const S=.98;function X(A,c,y,R){const E=(0,I.Be)(A).length,L=(l=0)=>A.batches?.[l-1]?.seconds??0,x=y.slice(0,E).filter(l=>R||L(l)>=S*L(y[0]));return x.find(l=>H(c,E,l))??x[(c-1)%x.length]}function H(A,c,y){
return(y-A)%c===0}const F=3;class C{queue;seat;plan;log;held;free;isOffline=!1;constructor(c,y,R,E){this.queue=c,this.seat=y,this.plan=R,this.log=E;const L=c.earlier.filter(({shard:p})=>p===y.shard),x=new Set(
c.earlier.flatMap(({batches:p})=>p)),l=(R.batches??[]).map((p,g)=>g+1);this.held=l.filter(p=>L.some(({batches:g})=>g.includes(p))),this.free=L.some(({passed:p})=>p)?[]:l.filter(p=>!x.has(p))}static async open({
suite:c,plan:y,shard:{shard:R}},{store:E,job:L,log:x},l=!1){if(!y.batches||!(0,I.Be)(y).some(D=>D.shard===R))return;const p={suite:c,planId:y.id,leg:L.queueLeg??L.leg,shard:R},g=new C(await E.joinQueue(
p,L),p,y,x);l&&g.keepToShare();for(const D of g.held)x.info(`Batch ${g.describe(D)}. This shard had it before, and keeps it.`);return g.held.length===0&&!await g.claim()&&x.info("The queue has nothing\
 left for this shard."),g}async claim(){for(let c=0;this.free.length>0;c++){c%F===0&&await this.online(()=>this.lookAround());const y=X(this.plan,this.seat.shard,this.free,c>0);if(y===void 0)break;const R=await this.
online(()=>this.queue.claim(y));if(this.free=this.free.filter(E=>E!==y),R!=="taken")return this.held.push(y),R==="won"?this.log.info(`Claimed batch ${this.describe(y)}.`):this.log.info(`Taking batch ${this.
describe(y)}. Its claim is in doubt, so another shard may run it too.`),!0}return!1}leave(){return this.queue.leave()}async lookAround(){const c=new Set(await this.queue.taken());this.free=this.free.filter(
y=>!c.has(y))}async online(c){try{return this.isOffline?void 0:await c()}catch(y){this.isOffline=!0,this.log.warn(`The queue cannot be reached (${(0,J.bD)(y)}). This shard runs a fixed share of what i\
s left, so some tests may run twice.`),this.queue.earlier.every(({batches:R})=>R.length===0)&&this.keepToShare();return}}keepToShare(){const c=(0,I.Be)(this.plan).length;this.free=this.free.filter(y=>H(
this.seat.shard,c,y))}describe(c){const{batches:y=[]}=this.plan,{items:R=[],seconds:E=0}=y[c-1]??{},L=(0,I.vs)(this.plan)?`, about ${(0,K.Xo)(E)}`:"",x=R.length>0?` (${(0,K.XT)(R.map(({id:l})=>l),3)})`:
"";return`${c} of ${y.length}: ${(0,K.U9)(R.length,"item")}${L}${x}`}}}),7898:((dt,q,i)=>{i.d(q,{gT:()=>Me,eF:()=>Se});var J=i(9782),K=i(4758),I=i(7277),S=i(766),X=i(4055),H=i(3111),F=i(4555),C=i(3024),
A=i(6760),c=i.n(A),y=i(3043),R=i(5997),E=i(2116),L=i(7010),x=i(8849),l=i(5653),p=i(9380),g=i(7020),D=i(3175);function $(s,{steps:t},{root:e,allIds:n}){const o=(0,x.aN)(s),r=(0,p.IW)(o,e),a=t.filter(({
words:h,sure:O})=>O&&(0,p.Ml)(h)),d="text"in s?(0,D.B_)(s.text).map(l.Vy):[],f=a.find(({words:h})=>!(0,l.Vy)(h).startsWith((0,l.Vy)(r))&&!d.includes((0,l.Vy)(h)));if(f)throw new K.eb(`The items are ap\
pended to "${(0,l.Vy)(r)}", so they would not reach "${(0,l.Vy)(f.words)}". Give a command that ends with the runner.`);const u=!(0,g.X6)(r)&&!(0,g.K4)({words:r,folder:e})&&!n.some(h=>(0,R.I)(c().resolve(
e,h)));if(!(a.length>0||u||(0,p.Nb)(o,e)!=="drops"))throw new K.eb(`"${(0,l.Vy)(r)}" does not pass test files on, so this shard's items would not reach the runner. Set ${(0,I.uK)("runner")} to the run\
ner that it starts, or give a command that takes files as its last arguments.`)}var w=i(8928),W=i(2078),M=i(6197),j=i(680),T=i(7820),_=i(3297),B=i(7355),b=i(498),k=i(3594),V=i(1609);const U={tasks:[],
leftOut:[],exit:1},tt=s=>process.platform==="win32"?c().resolve(s).toLowerCase():c().resolve(s);class pt{share;log;starts=new Map;outputs=new Set;found=new Set;folders=new Set;mayRunNothing=!1;failure;lists;unspared=new Set;offers=new Map;ids;planned;adapter;constructor(t,e){
this.share=t,this.log=e,this.lists=t.lists.map(n=>[...n]),this.ids=new Map(t.allIds.map(n=>[tt(c().resolve(t.root,n)),n])),this.planned=new Set(t.allIds),this.adapter=t.runner&&_.R[t.runner]}get due(){
const{held:t,remainder:e}=this.share;return t().flatMap(n=>(this.lists[n]??[]).flatMap(o=>e&&!this.unspared.has(o.id)?e.of(o,n)??[]:o))}get tasks(){return(0,V.Vw)(this.due)}timesOffered(t){const e=this.
share.held();return[...this.offers.get(t)?.values()??[]].filter(n=>e.includes(n)).length}get hasMoreToFind(){const t=new Set(this.share.held());return this.lists.some((e,n)=>!t.has(n)&&e.some(({id:o})=>this.
found.has(o)))}idOf=t=>{const e=n=>this.ids.get(n)??(this.adapter?.packageId||c().dirname(n)===n?void 0:e(c().dirname(n)));return e(tt(t))??((0,R.I)(t)&&e(tt((0,C.realpathSync)(t))))};answer=t=>{try{return Promise.
resolve(this.failure?U:this.select(t))}catch(e){if(!(e instanceof K.HR))throw e;return this.failure=e,Promise.resolve(U)}};select(t){const{runner:e,cwd:n,args:o,files:r,optional:a=[],outputs:d=[]}=t,{
share:f}=this,u=B.k.find(v=>v===e);if(u===void 0)return this.reply(t,v=>[v],[]);const h=_.R[u];if(u!==f.runner&&!this.isTheSuites(h,r))return{tasks:r.map(v=>({file:v})),leftOut:[],free:!0};(0,k.x)(h,o),
this.folders.add(n);for(const v of d)this.outputs.add(v);this.mayRunNothing||=(0,T.Kz)(o,...h.maySelectNothing??[]),this.admit(h,r.filter(v=>this.idOf(v)===void 0));const O=[...new Set([...r,...a])];for(const v of O){
const G=this.idOf(v);G!==void 0&&this.found.add(G)}if(f.watching)return{tasks:O.map(v=>({file:v})),leftOut:[]};const m=(0,j.$)(O,this.idOf),P=[...m].flatMap(([v,G])=>v===void 0||this.planned.has(v)&&f.
isLeftOut(v)?G:[]);return this.reply(t,v=>m.get(v)??[],P)}isTheSuites({title:t},e){if(e.length===0)return!1;if(this.adapter)throw(0,k.V)(this.adapter.title,t);return this.share.watching||e.some(n=>this.
idOf(n)!==void 0)?!0:(this.log.warn(`The command started ${t} on files that the plan lacks. Unless a test did that, every shard repeats them.`),!1)}admit(t,e){const{root:n,isLeftOut:o,listFor:r,runner:a}=this.
share,d=u=>(t.packageId??R.TH)(n,u),f=e.filter(u=>!o(d(u)));if(f.length!==0){if(!r){const u=a?`Where the plan is made, give the command too, or set ${(0,I.uK)("tests")} to globs that cover them.`:`Whe\
re the plan is made, set ${(0,I.uK)("runner")}, since the command starts ${t.title}.`;throw new K.HR(`This command would run ${(0,S.U9)(f.length,"item")} that the plan lacks: ${(0,S.XT)(f.map(d))}. No\
 shard would run them. ${u}`)}for(const u of new Set(f)){const h=d(u);this.ids.set(tt(u),h),this.lists[r(h)??-1]?.push({id:h})}}}get unplanned(){return[...this.found].filter(t=>!this.planned.has(t))}digestOf({
runner:t,cwd:e,args:n,start:o}){const r=o===void 0?void 0:this.starts.get(o);if(r!==void 0)return r;const a=n.filter(u=>!u.includes(b.hh)).map(u=>u.replaceAll(this.share.root,".")),d=(0,M.br)(JSON.stringify(
[t,(0,R.TH)(this.share.root,e),a])),f=`${d}-${[...this.starts.values()].filter(u=>u.startsWith(d)).length}`;return this.starts.set(o??Symbol(),f),f}reply(t,e,n){const{remainder:o}=this.share,r=this.digestOf(
t),a=o?.starts.has(r)===!0;o&&this.adapter&&!a&&this.unspared.size===0&&this.log.info("The last attempt did not start the runner with these arguments, so this start leaves nothing out.");const d=this.
lists.map((h,O)=>h.flatMap(m=>{const P=e(m.id);if(P.length===0)return[];a||this.unspared.add(m.id);const v=a?o.of(m,O):m,{only:G,except:Y}=v??m;return v&&this.offers.set(m.id,(this.offers.get(m.id)??new Map).
set(`${r} ${O}`,O)),v?P.map(z=>({file:z,only:G,except:Y})):this.adapter?.survey?P.map(z=>({file:z,only:G,except:Y,passed:!0})):[]}));return d.length>1&&t.runner===(this.share.runner??"generic")?{tasks:[
...new Set(d.flat().map(({file:h})=>h))].map(h=>({file:h})),batches:d,leftOut:n}:{tasks:this.share.held().flatMap(h=>d[h]??[]),leftOut:n}}}const ct=/coverageThreshold|\bthresholds\b|check-?coverage|(--|")100\b|--test-coverage-[blf]|fail[-_]under|minimum_coverage/i,
gt=["package.json","{jest,vite,vitest}.config.*",".{nyc,c8,coverage}rc*","{pyproject.toml,setup.cfg,tox.ini,pytest.ini,.simplecov}","{spec/spec,test/test}_helper.rb"];async function wt(s,t){const e=await(0,W.
G)(s,gt);return[(0,g.b9)(t),...e.map(n=>(0,w.o$)(c().join(s,n)))].some(n=>ct.test(n))}function jt({id:s,tests:t},e=[]){const n=a=>a.flatMap(({name:d,outcome:f})=>f==="failed"?d:[]),o=new Set(e.flatMap(
a=>a.id===s?n(a.tests):[])),r=n(t);return r.length>0&&r.every(a=>o.has(a))}async function Ut(s,t,e,n,o,r){const{unplanned:a,tasks:d,share:f}=s;if(a.length>0){const O=a.filter(m=>d.has(m));r.info(`The \
runner found ${(0,S.U9)(a.length,"item")} that planning could not see (${(0,S.XT)(a,3)}). They are shared out by name until they have timings: ${O.length} ran here.`)}const u=t.filter(O=>O.ignored).map(
({id:O})=>O);u.length>0&&(o?r.warn:r.info)(`Not run, because this command would not run them unsharded either: ${(0,S.XT)(u)}.`);const h=t.filter(O=>(0,H.WN)(O)&&(0,V.mt)(d.get(O.id)??O)).filter(O=>!jt(
O,f.remainder?.earlier.items)).map(({id:O})=>O);h.length>0&&r.warn(`A test failed in ${(0,S.XT)(h)}, of which this shard ran only a part. If its tests rely on each other, add it to ${(0,I.uK)("keep-wh\
ole")}.`),e!==0&&t.length>0&&!t.some(H.WN)&&await wt(f.root,n)&&r.warn(`No test failed, but the command exited with code ${e}, and the project has a coverage threshold. A shard covers only its own tes\
ts, so a threshold fails on every shard. Switch it off here, and check the merged coverage once: see docs/coverage.md.`)}var Wt=i(4632);class bt{root;scratch;kept=[];known=new Map;since=Date.now();starts=0;constructor(t,e){
this.root=t,this.scratch=e}async keep(t){const e=++this.starts;for(const n of await this.find(t)){const o=(0,C.statSync)(n).mtimeMs;if(!(0,R.SB)(n,this.since)||this.known.get(n)===o)continue;this.known.
set(n,o);const r=c().join(this.scratch,`kept-${this.kept.length}`);(0,C.copyFileSync)(n,r),this.kept.push({file:n,copy:r,start:e})}}restore(){return this.kept.toReversed().flatMap(({file:t,copy:e,start:n})=>{
const o=(0,C.readFileSync)(e),r=(0,R.I)(t)==="file";if(r&&(0,C.readFileSync)(t).subarray(0,o.length).equals(o))return[];const a=r?(0,T.oF)(t,`-batch-${n}`):t;return(0,C.mkdirSync)(c().dirname(a),{recursive:!0}),
(0,C.copyFileSync)(e,a),r?[a]:[]})}async find(t){const e=t.filter(r=>(0,R.I)(c().resolve(this.root,r))==="directory"),n=e.flatMap(r=>(0,C.readdirSync)(c().resolve(this.root,r),{recursive:!0,encoding:"\
utf8"}).map(a=>c().resolve(this.root,r,a))),o=t.filter(r=>!e.includes(r));return[...n.filter(r=>(0,R.I)(r)==="file"),...await(0,Wt.lY)(this.root,o)]}}var Nt=i(8324),ot=i(3065),Ft=i(863),Ht=i(6552),$t=i(
8269),Vt=i(7915),Xt=i(2399);const Gt={least:2,most:5};function Mt({outcome:s,tests:t}){const e=n=>t.filter(o=>o.outcome===n).length;return s==="crashed"||e("failed")>e("passed")}class Yt{feed;watch;log;ending;waited=0;starts=1;line=Promise.
resolve();constructor(t,e,n){this.feed=t,this.watch=e,this.log=n}deal(t){const e=this.line.then(()=>this.next(t));return this.line=e,e}async next({after:t,restarts:e,failedStarts:n=0}){t>=this.feed.held.
length&&!this.ending&&await this.claim(n);const o=this.feed.held[t];return o===void 0?{batches:[]}:(e&&(this.starts++,await this.watch.beforeRestart()),{batches:t===0?[0,o]:[o]})}async claim(t){if(this.
isBroken(t)){this.ending="broken",this.log.warn("All that this shard ran last has failed, so its set-up may be broken. It claims no more batches.");return}const e=Date.now();await this.feed.claim()||(this.
ending="empty"),this.waited+=(Date.now()-e)/1e3}isBroken(t){const{least:e,most:n}=Gt;if(t<e&&!this.watch.mayBeFailing())return!1;const o=this.feed.held.slice(-e).map(this.watch.idsIn),r=this.watch.items().
filter(({outcome:f,unfinished:u})=>f!=="skipped"&&!(u&&f==="crashed")),a=new Set(o.flat());if(t>=e&&r.every(f=>!a.has(f.id)||Mt(f)))return!0;const d=r.slice(-Math.min(n,Math.max(e,o.at(-1)?.length??0)));
return d.length>=e&&d.every(Mt)}}function Tt(s){return s.findLast(({type:t})=>t==="announced"||t==="done")?.type!=="announced"}function Pt(s,t){return s===t||!(0,R.UO)(t,s)||(0,w.FX)(s,w.V4)!==void 0?
s:Pt(c().dirname(s),t)}function kt({title:s,plugin:t},{exitCode:e,commandText:n}){return t?.barrier?.pattern.test(n)?new K.HR(`${s} never announced itself. ${t.barrier.wayOut}`):e!==0?new K.HR(`The co\
mmand exited with code ${e} before ${s} announced itself. Its output should say why.`):new K.HR(`The command passed, but ${s} never announced itself, so nothing shows that this shard's tests ran. Chec\
k ${(0,I.uK)("runner")}, switch off any task runner's cache, and let the command pass its environment on. For a runner in a container, use test-args.`)}function zt(s,{share:t,folders:e}){const n=s.find(
r=>r.type==="other")?.name;if(n===void 0||t.runner===void 0)return;const{title:o}=_.R[t.runner];return e.size>0?(0,k.V)(o,n):new K.eb(`The command started ${n}, not ${o}, and Shardwise cannot choose i\
ts tests. Use a command that takes test files as its last arguments, without ${(0,I.uK)("runner")}.`)}function Zt({selection:s,journals:t},e,n){const{share:o,found:r,folders:a}=s,d=e.filter(m=>!r.has(
m));if(!t.every(Tt)||n&&(d.length<e.length||(0,ot.v6)(t)))return new K.HR("The command passed, but the runner did not come to its end, so tests may not have run. Look for a test that ends the process,\
 an option that only lists tests, or a script that hides an exit code.");if(r.size===0&&!s.mayRunNothing)return new K.HR(`This command would run none of the plan's items (${(0,S.XT)(o.allIds,3)}). Che\
ck ${(0,I.uK)("working-directory")}, ${(0,I.uK)("tests")} and the runner's configuration.`);const f=[...a].map(m=>Pt(m,o.root)),u=new Set([...r].map(m=>c().extname(m))),h=d.filter(m=>o.runner?!f.some(
P=>(0,R.UO)(P,c().resolve(o.root,m))):u.has(c().extname(m)));if(h.length===0)return;const O=o.runner?`If a task runner replayed an earlier run, switch off its cache. If the command does not test them,\
 set ${(0,I.uK)("working-directory")} or exclude them in ${(0,I.uK)("tests")}.`:`Set ${(0,I.uK)("runner")}, so that the items need not pass through the command's arguments.`;return new K.HR(`No runner\
 started for ${(0,S.U9)(h.length,"item")} of this shard: ${(0,S.XT)(h)}. ${O}`)}function Jt(s,t){const e=s.flatMap(r=>r.type==="names"?r.names.map((a,d)=>({name:a,value:r.values?.[d]??""})):[]),n=r=>(0,M.
br)(JSON.stringify((0,w.Cc)(r))),o=e.filter(({name:r})=>t.has(r));return{names:n(o.map(({name:r})=>r)),values:n(e.map(({value:r})=>r)),pairs:n(o.map(({name:r,value:a})=>`${r}\0${a}`))}}function Qt(s,t){
const{selection:e,journals:n,exitCode:o}=s,r=(0,ot.R4)(n.flat(),e.share.root,e.idOf),a=qt(s,r.length>0,t);return r.length>0&&(o!==0||a.failure)?{...a,errors:r}:a}function qt(s,t,e){const{selection:n,journals:o,
exitCode:r,named:a,cutShort:d}=s,{share:f,tasks:u,found:h}=n,O=o.flat();for(const N of(0,ot.ww)(O,"info"))e.info(N);for(const N of(0,ot.ww)(O,"warning"))e.warn(N);const m=(0,j.$)(O,N=>N.type==="names"?
n.idOf(N.file):void 0),P=(0,F.zG)((0,ot.Un)(O,n.idOf,d?.to),u),v=N=>N.map(et=>{const[nt,at]=[m.get(et.id),a.get(et.id)];return nt&&at?{...et,view:Jt(nt,at)}:et});if(d)return{items:(0,F.QY)(P,[...u.values()],
(d.to-d.from)/1e3)};const[G]=(0,ot.ww)(O,"refusal").map(N=>new K.eb(N)),Y=n.failure??G??zt(O,n)??(0,ot.ww)(O,"failure").map(N=>new K.HR(N))[0];if(Y)return{items:P,failure:Y};if(n.folders.size===0)return{
items:P,unchecked:!f.runner,failure:f.runner&&kt(_.R[f.runner],s)};if(O.some(({type:N})=>N==="unread"))return{items:P,unchecked:!0};const z=new Set(P.map(({id:N})=>N)),Q=[...u.keys()].filter(N=>!z.has(
N));if(r!==0){const N=o.every(Tt)?[]:Q.filter(et=>h.has(et)).map(et=>({id:et}));return{items:v((0,F.SM)(P,N,r))}}const Z=Zt(s,Q,t||P.some(H.WN));if(Z)return{items:P,failure:Z};const st=Q.filter(N=>h.has(
N)).map(F.Kh);if(!f.runner)return{items:[...P,...st],unchecked:st.length<Q.length};const rt=Q.filter(N=>!h.has(N)).map(N=>({...(0,F.Kh)(N),ignored:!0}));return{items:v([...P,...st,...rt]),view:(0,M.br)(
JSON.stringify((0,w.Cc)(h)))}}function te(s,t,e,n){const o=(0,j.$)(t,r=>"file"in r&&r.file!==void 0?e(r.file):void 0);return s.map(r=>{const a=o.get(r.id)??[],d=m=>a.filter(P=>P.type===m).length,f=a.filter(
m=>m.type==="due");if(f.length<Math.max(1,n(r.id))||d("end")<f.filter(({names:m})=>!m).length||d("error")>0)return{...r,cut:!0};const h=(0,j.$)(a,m=>m.type==="test"?m.was??m.name:void 0),O=f.flatMap(({
names:m=[]})=>m).filter(m=>!h.get(m)?.pop());return O.length>0?{...r,owed:O}:r})}class ee{request;traces;selection;dealer;from=Date.now();constructor(t,e,n){this.request=e,this.traces=n;const{feed:o,log:r}=e;
this.selection=new pt(t,r);const a={...n,items:()=>(0,ot.Un)(n.journals().flat(),this.selection.idOf,Date.now()),idsIn:d=>t.lists[d]?.map(({id:f})=>f)??[]};this.dealer=o&&new Yt(o,a,r)}announce=t=>this.
selection.answer(t);nextBatch=t=>this.dealer?.deal(t)??Promise.resolve({batches:[]});async conclude(t,e){const{selection:n,dealer:o}=this,{exitCode:r,interrupted:a}=t,d=r===0?await this.finishQueue():
void 0,f=this.traces.journals(),u=a?{from:this.from,to:Date.now()}:void 0,h=(0,V.dB)(this.request.plan),O=Qt({selection:n,journals:f,exitCode:r,commandText:e,named:h,cutShort:u},this.request.log),m=O.
failure??d,P=(0,j.$)(n.due,({id:z})=>z),v=z=>P.get(z)?.length??0,G=(0,V.TA)(O.items,z=>v(z)>1),Y=r!==0||m!==void 0;return{...t,...O,failure:m,runner:n.share.runner,items:Y?te(G,f.flat(),n.idOf,z=>n.timesOffered(
z)):G,tasks:[...n.tasks.values()],starts:Y&&!O.errors?[...n.starts.values()]:void 0,queue:o&&{batches:n.share.held().slice(1),waited:(0,Xt.DZ)(o.waited),starts:o.starts}}}async finishQueue(){const{failure:t,
folders:e,hasMoreToFind:n}=this.selection,{feed:o}=this.request;if(!(!o||this.dealer?.ending||t||e.size===0)){if(n)return new K.HR(`The command passed, but its runner ended before the queue did. Look \
for a script that hides an exit code, or for a plugin that runs the tests in its own way. Or turn ${(0,I.uK)("queue")} off.`);for(;await o.claim(););}}}var Rt=i(514);function ht({origin:s}){if(!(s&&s.
listedBy!=="user"))return s?.tests?.length?"globs":"file"}function ne({plan:s,shard:t,feed:e},n){if(!e||!s.batches)return[(0,V.a4)(s,t,n)];const o=s.batches.map((r,a)=>({...r,shard:a+1}));return[(0,X.
qm)(s).map(({id:r})=>({id:r})),...o.map(r=>(0,V.a4)({...s,shards:o},r,n))]}function se({plan:s,shard:t,feed:e}){const n=(0,X.Be)(s);return e?o=>(0,E.B)(o,Math.min(n.length,s.batches?.length??1)):o=>n[(0,E.
B)(o,n.length)-1]?.shard===t.shard?0:void 0}function re(s,t,e){const{plan:n,watching:o,feed:r,earlier:a,log:d}=s,f=e&&_.R[e],u=ne(s,(v,G)=>f?.units?.(v,G,t)??(f?[]:G.map(Y=>[Y]))),[h,O]=[new Set((0,X.
$P)(n)),new Set(n.origin?.leftOut)],m=n.origin?.open===!0&&e!==void 0,P=(0,Rt._I)(m?(n.origin.tests??[]).filter(Rt.VB).map(v=>v.slice(1)):[]);return{root:t,runner:e,lists:e?u:u.map(v=>(0,V.oG)(v,"No r\
unner adapter applies",d)),held:()=>[0,...r?.held??[]],allIds:(0,X.sG)(n),isLeftOut:v=>!o&&!h.has(v)&&(ht(n)!==void 0||O.has(v)||P(v)),listFor:o?()=>0:m?se(s):void 0,watching:o,remainder:a&&(0,$t.remainderOf)(
n,a,f,t)}}var vt=i(7657);function ut(s){const t=process.platform==="win32"?`${s}.exe`:s;return(process.env.PATH??"").split(c().delimiter).filter(Boolean).map(n=>c().join(n,t)).find(n=>(0,R.I)(n)==="fi\
le")}function Dt(s,t,e){const n=`#!/bin/sh
${e}
set -f; IFS=:
for folder in $PATH; do
  [ "$folder" != ${(0,S.ZL)(s)} ] && [ -f "$folder/${t}" ] && exec "$folder/${t}" "$@"
done
echo "${t}: not found" >&2; exit 127
`;(0,C.writeFileSync)(c().join(s,t),n,{mode:493})}function oe({name:s,entry:t,separator:e}){const n=(0,S.ZL)(t);return`case "$${s}" in *${n}*) ;; *) export ${s}="\${${s}:+$${s}${e}}"${n} ;; esac`}function ie({
restores:s,catches:t},e,n){return t?n||new RegExp(`\\b${t.program}\\b`).test(e):s!==void 0&&n&&e.includes(s.variable)}function ae(s,t,e,n){(0,C.mkdirSync)(s,{recursive:!0});for(const{name:o,restores:r,
catches:a}of t){const d=e.filter(m=>m.name===r?.variable).map(oe);for(const m of r?.programs.filter(ut)??[])Dt(s,m,d.join(`
`));const f=a&&ut(a.program);if(!a||f===void 0)continue;const u=[...n,o,a.program];Dt(s,a.program,`[ "$1" = ${a.subcommand} ] && exec ${(0,l.Vy)(u)} "$@"`);const O=[`@if "%~1"=="${a.subcommand}" goto \
caught`,`@${(0,S.H5)([f])} %*`,"@exit /b",":caught",`@${(0,S.H5)(u)} %*`];(0,C.writeFileSync)(c().join(s,`${a.program}.cmd`),`${O.join(`\r
`)}\r
`)}}const Ot=process.platform==="win32";function St(s,t=!1){return Ot?`${t?"& ":""}${s.map(S.Eb).join(" ")}`:(0,l.Vy)(s)}function It(s,t){const e=c().join(t,Ot?"command.ps1":"command.sh");if(!Ot)return(0,C.
writeFileSync)(e,`${s}
`),[ut("bash")?"bash":"sh","-e",e];const n=["$ErrorActionPreference = 'stop'",s,"if ((Test-Path -LiteralPath variable:\\LASTEXITCODE)) { exit $LASTEXITCODE }"];return(0,C.writeFileSync)(e,`\uFEFF${n.join(
`\r
`)}\r
`),[ut("pwsh")?"pwsh":"powershell","-command",`. ${(0,S.Eb)(e)}`]}var Ct=i(3137);function de(){return{...Object.keys(process.env).some(e=>/^TURBO_(FORCE|REMOTE_ONLY|REMOTE_CACHE_READ_ONLY)$/.test(e))?
{TURBO_FORCE:"true"}:{TURBO_CACHE:"local:,remote:"},NX_SKIP_NX_CACHE:"true",WIREIT_CACHE:"none",DISABLE_SPRING:"1"}}const ce=/NODE_OPTIONS|SPEC_OPTS|PYTEST_PLUGINS|\benv -i|\bsudo\b/;function le(s,{recognises:t},e){
return((0,vt.A)(s,e)?(0,l.Zv)(s,t,e):(0,p.Rp)(s,t))||(0,p.Nb)(s,e)==="forwards"?(0,l.Fw)((0,p.$f)(s),t,e):void 0}function fe({command:s,reading:t,root:e,home:n,listed:o},r,a){const d=(0,x.aN)(s),f=t.steps.
findLast(({words:Z})=>(0,l.Vy)(Z)===(0,l.Vy)(d))?.folder??e,u=le(d,r,f),h=(0,x.jb)(r,t),O=[...(0,T.TD)(u),...h.flatMap(Z=>Z.command.args)],m=u&&h.length<=1&&a.namesTests?.(O)===!1?o:[],v="words"in s&&
!(0,vt.A)(d,e)&&(0,p.Rp)(d,r.recognises)||m.length>0||ce.test((0,g.b9)(t)),G=u&&v?a.options?.((0,b.yS)(n,a),O,m)??[]:[],Y=u&&G.length>0?(0,T.tq)(u,G):d;if("words"in s)return{words:Y,toAdd:m};const z=s.
text.trimEnd(),Q=!/[\n;|&)#]/.test(z.slice((0,D.aV)(z).at(-1)?.at))&&d.every((Z,st)=>Y[st]===Z);return{words:It(Q?`${z} ${St(Y.slice(d.length))}`:z,n),toAdd:m}}function he(s,{runner:t,root:e,relay:n}){
const o=(0,D.aV)(s),r=o.filter(({words:a})=>t?(0,l.Zv)(a,_.R[t].recognises,e):(0,p.Ml)(a));return(r.length>0?r:o.slice(-1)).reduceRight((a,{at:d})=>{const f=/(?<!&)&\s*$/.test(a.slice(0,d));return`${a.
slice(0,d)}${St([...n,t??"generic"],!f)} ${a.slice(d)}`},s)}function ue(s){const{command:t,reading:e,runner:n,root:o,home:r,listed:a}=s,d=n&&_.R[n];if(d?.plugin&&!d.survey)return fe(s,d,d.plugin);const f=d?.
plugin&&me(d.plugin)?d:void 0,u=!f||(0,x.jb)(f,e).length===1?a:[];if("text"in t)return{words:It(f?t.text:he(t.text,s),r),toAdd:u};const{words:h}=t,O=(m,P)=>f?.recognises(m,P)===!0&&m===(f.plugin?.catches?.
program??m);return f&&((0,vt.A)(h,o)||!(0,p.Rp)(h,O))?{words:h,toAdd:u}:(d&&(0,l.Mw)(h,d.recognises,o),{words:h,toAdd:a,direct:(0,l.Fw)((0,p.$f)(h),d?.recognises??(()=>!1),o)})}function me({files:s,marks:t,
catches:e}){return"probe.cjs"in s||t!==void 0||e!==void 0}function pe({home:s,reading:t,runner:e,relay:n},o){const r=B.k.flatMap(h=>_.R[h].plugin??[]).filter(({isFragile:h})=>e??!h),a=(0,g.b9)(t),d=r.
filter(h=>ie(h,a,h.name===e)),f=c().join(s,"bin"),u=(0,b.wx)(s,r,{...o,relay:n},d.length>0?[(0,Ct.D2)("PATH",f)]:[]);return ae(f,d,u,n),{...de(),...(0,Ct.T$)(u)}}function ge(s,t){return(0,y.W7)(t)!==t&&
!(0,R.I)(c().resolve(s,t))&&(0,R.I)(c().resolve(s,(0,y.W7)(t)))==="file"}async function we(s){const{command:t,plan:e,shard:n,watching:o=!1,terminal:r="inherit",dryRun:a,feed:d,log:f}=s,u=(0,C.realpathSync)(
s.root),h=await(0,g.UK)(t,u),O=(0,x.wm)(t,h,u,{named:s.runner,listedIn:ht(e)},f),m=(0,X.sG)(e).some(Q=>ge(u,Q)),P=m?void 0:O,v=re(s,u,P),G=(0,X.Be)(e).map(Q=>Q.shard);if(!o&&!G.includes(n.shard))return{
exitCode:0,interrupted:!1,items:[],runner:P};const Y=v.lists.flat();if(!o&&Y.length===0&&!v.listFor&&!d)return{exitCode:0,interrupted:!1,items:[],runner:P};const z=v.lists.map((Q,Z)=>v.held().includes(
Z)?Q:[]);return v.remainder&&(0,$t.logLeftOut)(z,v.remainder,f),!P&&!o&&$(t,h,v),(0,Ft.h)(async Q=>{const Z=(0,b.PV)(Q);(0,C.mkdirSync)(Z,{recursive:!0});const st=ht(e)!==void 0&&!o,rt=it=>it.map(yt=>c().
resolve(u,yt)),N=[process.execPath,s.cli,"relay",Z],et={command:t,reading:h,runner:P,root:u,home:Z,relay:N,listed:ht(e)?rt(v.allIds):[]},{words:nt,direct:at,toAdd:Ce}=ue(et),At=new Set(Y.map(({id:it})=>it)),
xe=o?[]:rt(v.allIds.filter(it=>!At.has(it))),_t={listing:!1,root:u,allIds:v.allIds,own:rt([...At]),others:xe,split:rt([...(0,V.dB)(e).keys()]),toAdd:Ce,userListed:st,watching:o,open:v.listFor!==void 0,
queue:d!==void 0&&P!==void 0,first:o||!d&&G[0]===n.shard},Ae=pe(et,_t),Bt={...m?{}:Ae,...ve(e,s.mayRerun===!0)},Lt=new bt(u,Q),Et=c().join(Z,"events"),_e=[...s.reports??[],...(P&&_.R[P].outputs)??[]],
lt=new ee(v,s,{journals:()=>(0,ot.rZ)(Et),mayBeFailing:()=>(0,C.readdirSync)(Et).some(it=>/"(failed|error)"/.test((0,w.o$)(c().join(Et,it)))),beforeRestart:()=>Lt.keep([..._e,...lt.selection.outputs])}),
{selection:Kt}=lt,ft=await(0,Nt.V)(Z,lt,async()=>{if(!at)return a?.(`${Oe(t,nt)} # runs ${Kt.due.map(Ee).join(" ")}`),a?{exitCode:0,interrupted:!1}:(0,Ht.T)({words:nt,env:Bt},u,r);const it=(P&&_.R[P].
survey)??L.Z,yt=a&&(Le=>{a((0,S.g$)((0,l.Vy)(Le.words)))});return(0,Vt.C)({..._t,runner:P??"generic",survey:it,command:P?at:{...at,env:Bt},cwd:u,home:Z,host:lt,terminal:r,dryRun:yt})}),Be=Lt.restore(),
mt=await lt.conclude(ft,(0,g.b9)(h));return a?{...ft,items:[],failure:ft.exitCode===0?void 0:mt.failure}:(!ft.interrupted&&!mt.failure&&!o&&await Ut(Kt,mt.items,ft.exitCode,h,st,f),{...mt,keptReports:Be})})}
function ve(s,t){return/^\d+$/.test(process.env.PYTHONHASHSEED??"")||(0,V.dB)(s).size===0&&!t?{}:{PYTHONHASHSEED:String((0,E.q)(s.id))}}function Oe(s,t){return(0,S.g$)("text"in s?s.text:(0,l.Vy)(t))}function Ee({
id:s,only:t,except:e}){const n=(0,S.g$)((0,S.ZL)(s));return t?`${n} (${(0,S.U9)(t.length,"test")})`:e?`${n} (all but ${(0,S.U9)(e.length,"test")})`:n}var ye=i(9790),$e=i(1881);const xt="The step was c\
ancelled or timed out before its tests had finished.";function Me(){return{items:[],exact:!1,startedAt:Date.now(),finishedAt:Date.now(),exitCode:1,stopped:xt}}function Te({plan:s,shard:t},e,n){e===void 0||
!s.settings||s.origin?.runner===e||!t.items.some(X.QR)||n.warn(`The plan split items without knowing that ${e} runs them, so tests that rely on each other may be apart. Set runner to ${e} where the pl\
an is made.`)}function Pe(s,t,{reports:e,needsEvidence:n},o){if(s.length===0)return;const r=`The command was given the items as arguments, but nothing shows that ${(0,S.XT)(s,3)} ran.`,a=e.length>0?`C\
heck ${(0,I.uK)("reports")}, or set ${(0,I.uK)("runner")}.`:`Set ${(0,I.uK)("runner")}, or ${(0,I.uK)("reports")} to the file that the command writes.`;if(t!==0||n)return new K.HR(`${r} ${a}`);o.warn(
`${r} ${a}`)}async function Re(s,t,e){const n={exitCode:0,interrupted:!1,items:[]};if(t.claims?.held.length===0)return{...n,runner:s.runner};try{return await we({...s,...t,feed:t.claims,log:e})}catch(o){
if(!(o instanceof K.HR))throw o;return{...n,failure:o}}}function De(s,t,e){const n=s?(0,J.xO)(s,t,new Set(e.filter(V.mt).map(({id:o})=>o))):[];if(n.length!==0)return new K.HR(`The command passed, but \
did not run what had failed before: ${(0,S.XT)(n)}. Run this shard again, and it will run whole.`)}async function Se(s,t,e){const n=Date.now();return Ie(s,t,await Re(s,t,e),n,e)}async function Ie(s,t,e,n,o){
const{claims:r,earlier:a}=t,d=Date.now(),f=r?.leave();e.interrupted||await f;const{runner:u,interrupted:h,errors:O,view:m,tasks:P=[]}=e;Te(s,u,o);const v=e.unchecked===!0&&!t.dryRun,G=v?await(0,ye.oK)(
s,[...t.reports,...e.keptReports??[]],o,t.needsEvidence?n:0):[],Y=[...e.items,...(0,F.HF)(e.items,G)],z=new Set(Y.map(({id:nt})=>nt)),Q=v&&!t.watching&&!h&&!Y.some(H.WN)?P.flatMap(({id:nt,only:at})=>at?
[]:nt).filter(nt=>!z.has(nt)):[],Z=Pe(Q,e.exitCode,t,o),st=e.exitCode===0&&!t.dryRun?De(a,Y,P):void 0,rt=h?void 0:e.failure??Z??st,N=rt instanceof K.eb?2:e.exitCode||(rt?1:0),et=h?xt:Z&&e.exitCode!==0?
void 0:rt?.message;return{measurement:{items:a?(0,J.T)(a,Y,new Set(P.map(({id:nt})=>nt))):Y,exact:u!==void 0,startedAt:n,finishedAt:d,exitCode:N,errors:O,view:m,stopped:et,queue:r&&{leg:r.seat.leg,batches:r.
held,waited:0,starts:1,...e.queue},partial:a&&!0,terms:(0,$e._r)(t.command,s.root),starts:st?void 0:e.starts},failure:rt}}})};export{Ke as id,je as ids,Ue as modules};
