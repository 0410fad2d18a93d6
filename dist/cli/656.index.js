const Ue=656,We=[656,269],be={7010:((dt,q,i)=>{i.d(q,{Z:()=>H});var k=i(5997),K=i(766),x=i(9380),I=i(8217);function V(N,A,B){const l=A.includes("/")?(0,k.TH)(N,A):void 0;return B.some(E=>E===A||E===l||
l!==void 0&&E.startsWith(`${l}/`))}function H({command:N,root:A,allIds:B,log:l}){const E=[...N.head,...N.args],D=O=>{const L=[...E.slice(1),...(0,x.IW)(E,A).slice(1)].find(f=>V(A,f,B));L!==void 0&&l.warn(
`The command already names ${L}, so every shard may run those tests. Remove it: the items are appended.`);const _=(0,I.X)(O,({id:f})=>[(0,K.qx)(f)],E);return _.length>1&&l.warn(`This shard's items do \
not fit on one command line, so the command runs ${_.length} times. A report that it writes to a fixed path will hold only the last run.`),_.map(f=>({words:[...E,...f.map(({id:p})=>(0,K.qx)(p))],env:N.
env,tasks:f}))};return Promise.resolve({found:B,launch:D,launchAsItIs:()=>[{words:E,env:N.env,tasks:[]}]})}}),8849:((dt,q,i)=>{i.d(q,{aN:()=>_,jb:()=>O,wm:()=>p});var k=i(6760),K=i.n(k),x=i(4758),I=i(
7277),V=i(5653),H=i(9380),N=i(7020),A=i(3175),B=i(8928),l=i(3297),E=i(7355),D=i(3594);function O({recognises:g},{steps:S}){return S.flatMap(y=>{const w=(0,V.C9)(y.words,g);if(w<0)return[];const U=y.words.
slice(0,w).filter($=>A.EJ.test($)&&!$.includes("$")),T=Object.fromEntries(U.map($=>[$.slice(0,$.indexOf("=")),$.slice($.indexOf("=")+1)])),W=y.words.slice(y.words.findIndex($=>!A.EJ.test($)),w+1);return{
...y,command:{head:W,args:y.words.slice(w+1),scriptArgs:[],env:T}}})}function L(g){return E.k.filter(S=>l.R[S].signs?.test(g))}function _(g){return"words"in g?g.words:(0,A.B_)(g.text).at(-1)??[]}function f(g,S,y,{
listedIn:w}){const U=(0,H.Nb)(_(g),y);if(U==="takes"||w==="file"||w&&U==="forwards"||S.steps.some(({words:M,sure:F})=>F&&(0,H.Ml)(M)))return;const T=L((0,N.b9)(S)),W=U==="drops"&&T.length===0?L(B.V4.map(
M=>(0,B.o$)(K().join(y,M))).join(`
`)):[],[$,...j]=[...T,...W];if(j.length===0||U!=="drops")return j.length===0?$:void 0;throw new x.eb(`The command may start ${[$,...j].join(" or ")}. Set ${(0,I.uK)("runner")} to the one that it does.`)}
function p(g,S,y,w,U){const T={...S,steps:S.steps.filter(C=>C.sure)},W=E.k.filter(C=>O(l.R[C],T).length>0),$=C=>l.R[C].plugin!==void 0||O(l.R[C],T).some(({words:nt})=>nt.includes("test")),j=W.filter(C=>W.
length===1||$(C)),M=w.named??j[0]??f(g,S,y,w);if(M===void 0)return;const F=l.R[M],X=j.find(C=>C!==M&&$(C));if(X&&!W.includes(M))throw new x.eb(`${(0,I.uK)("runner")} is ${M}, but the command starts ${l.
R[X].title}. Correct one of them.`);const J=X?l.R[X].title:W.includes(M)?T.steps.map(({words:C})=>(0,H.Ml)(C)).find(Boolean):void 0;if(J!==void 0)throw(0,D.V)(F.title,J);for(const{command:C}of O(F,T))
(0,D.x)(F,C.args);return w.named||U.info(`${(0,I.uK)("runner")} is not set. Going by the ${j.length>0?"command":"command's files"}, it is ${M}.`),M}}),8324:((dt,q,i)=>{i.d(q,{V:()=>p,g:()=>S});var k=i(
7598),K=i.n(k),x=i(3024),I=i.n(x),V=i(6760),H=i.n(V),N=i(8500),A=i.n(N),B=i(7934),l=i(4758),E=i(5997);const D=10,O=B.YOg(B.YjP()),L=B.Ikc({runner:B.YjP(),cwd:B.YjP(),args:O,files:O,optional:B.lqM(O),start:B.
lqM(B.YjP()),outputs:B.lqM(O)}),_=B.Ikc({after:B.aig(),restarts:B.lqM(B.zMY()),failedStarts:B.lqM(B.aig())});function f(y,w){(0,x.writeFileSync)(`${y}.tmp`,JSON.stringify(w)),(0,x.renameSync)(`${y}.tm\
p`,y)}async function p(y,w,U){const T=H().join(y,"channel"),W=async M=>{const F=(0,x.readFileSync)(M,"utf8");(0,x.rmSync)(M);const X=B.qgA(B.KCZ([_,L]),JSON.parse(F));f(M.replace(/ask$/,"reply"),await("\
after"in X?w.nextBatch(X):w.announce(X)))};let $;const j=new Promise((M,F)=>{$=setInterval(()=>{for(const X of(0,x.readdirSync)(T))X.endsWith(".ask")&&W(H().join(T,X)).catch(F)},D)});return Promise.race(
[U(),j]).finally(()=>{clearInterval($)})}async function g(y,w){const U=H().join(y,"channel",(0,k.randomUUID)());for(f(`${U}.ask`,w);!(0,E.I)(`${U}.reply`);){if(!(0,E.I)(y))throw new l.HR("Shardwise ha\
s stopped.");await(0,N.setTimeout)(D)}return JSON.parse((0,x.readFileSync)(`${U}.reply`,"utf8"))}function S(y){return{announce:w=>g(y,w),nextBatch:w=>g(y,w)}}}),3594:((dt,q,i)=>{i.d(q,{V:()=>I,x:()=>V});
var k=i(4758),K=i(7277),x=i(7820);function I(H,N){return new k.eb(`The command starts both ${H} and ${N}, and every shard would repeat the tests of one of them. Give each its own command, with its own\
 ${(0,K.uK)("name")}.`)}function V({ownSharding:H=[]},N){const A=H.find(B=>(0,x.Kz)(N,B));if(A!==void 0)throw new k.eb(`The command has ${A}, which would divide this shard again and skip tests. Remove\
 ${A}.`)}}),8269:((dt,q,i)=>{i.d(q,{logLeftOut:()=>D,remainderOf:()=>E});var k=i(3043),K=i(680),x=i(766),I=i(4055),V=i(3111),H=i(9675),N=i(8342);function A(O,L){return!O||(0,V.WN)(O)||O.cut||O.owed||O.
unfinished?!1:L||O.outcome!=="skipped"&&O.tests.every(({outcome:_})=>_!=="skipped")}function B(O,L){if(O.cut||O.outcome==="crashed"&&!O.owed)return[];const _=new Set([...O.owed??[],...O.tests.flatMap(
({name:p,outcome:g})=>g==="passed"?[]:p)]),f=[...new Set([...O.tests.map(({name:p})=>p),..._])];return L(f).filter(p=>!p.some(g=>_.has(g))).flat()}function l(O,L,_){const{groupBy:f,groupSetup:p}=O.settings??
{},g=(0,K.$)((0,I.ZL)(O,L),(0,H.qV)(p===void 0?f:void 0));g.delete(void 0);const S=[...g.values()].filter(y=>y.some(({id:w})=>_(w)));return new Set(S.flat().map(({id:y})=>y))}function E(O,L,_,f){const p=(0,N.
V)(L.items),g=_!==void 0&&!_.skipsAfterFailure,S=T=>!A(p.get(T),g),y=l(O,L,S),w=new Set((0,I.qm)(O).map(({id:T})=>T)),U=(0,k.fU)(O.settings?.keepWhole??[]);return{earlier:L,starts:new Set(L.starts),of(T,W){
const{id:$,only:j,except:M=[]}=T,F=p.get($),X=W>0&&!L.queue?.batches.includes(W);if(!F||X||w.has($)||y.has($))return T;if(!S($))return;const J=new Set(U($)?[]:B(F,nt=>_?.units?.($,nt,f)??[]));if(J.size===
0)return T;if(!j)return{id:$,except:[...new Set([...M,...J])]};const C=j.filter(nt=>!J.has(nt));return C.length>0?{id:$,only:C}:void 0}}}function D(O,L,_){const{earlier:f}=L,p=(0,N.V)(f.items),g=O.flatMap(
(S,y)=>S.flatMap(w=>{const[U,T]=[p.get(w.id),L.of(w,y)];if(!U||T===w)return[];const W=U.passedIn??f.attempt;if(!T)return{attempt:W,text:w.id};const $=new Set(T.only??T.except),j=U.tests.filter(({name:M})=>$.
has(M)===!T.only);return[...(0,K.$)(j,({passedIn:M=W})=>M)].map(([M,F])=>({attempt:M,text:`${(0,x.U9)(F.length,"test")} of ${w.id}`}))}));for(const[S,y]of(0,K.$)(g,w=>w.attempt)){const w=f.run===""?"a\
n earlier run":`attempt ${S}`;_.info(`Left out, because ${w} passed them: ${(0,x.XT)(y.map(({text:U})=>U),50)}.`)}}}),7915:((dt,q,i)=>{i.d(q,{C:()=>_});var k=i(3024),K=i.n(k),x=i(6760),I=i.n(x),V=i(4758),
H=i(766),N=i(7820),A=i(3065),B=i(4555),l=i(6552);function E({words:f},p){return new V.HR(`${f[0]??""} exited with code 0, but reported nothing of ${(0,H.XT)(p.map(({id:g})=>g))}, so those tests may no\
t have run. Look for a test that ends the process, a task that was skipped or cached, or reports that are switched off.`)}async function D(f,{runner:p,cwd:g,terminal:S,dryRun:y},w){for(const{id:T}of f.
flatMap(({tasks:W,results:$})=>$?W:[]))w({type:"due",file:I().resolve(g,T)});let U=0;for(const T of f){if(y?.(T),y)continue;T.setUp?.();const{interrupted:W,exitCode:$}=await(0,l.T)(T,g,S,T.output),j=!W&&
T.wasIdle?.($)?0:$;U||=j;for(const J of T.notes?.()??[])w(J);const M=await T.results?.(j);!M&&p!=="generic"&&w({type:"unread"});const F=M?(0,B.SM)(M,W?[]:T.tasks,j):[];for(const J of F)for(const C of(0,A.
XL)(J,I().resolve(g,J.id)))w(C);if(w(...(0,B.a3)(F,j)),W)return{exitCode:j,interrupted:W};const X=(0,B.HF)(M??[],T.tasks);if(M&&j===0&&X.length>0)throw E(T,X)}return{exitCode:U,interrupted:!1}}async function O(f,p,g,S){
let[y,w,U]=[0,0,!1];for(let T=0;;T++){const W=await g.host.nextBatch({after:T,restarts:U,failedStarts:w});if(W.batches.length===0)return{exitCode:y,interrupted:!1};const $=await p(W.batches.flatMap(M=>f[M]??
[]));U=$.length>0;const j=await D($,g,S);if(j.interrupted)return j;y||=j.exitCode,w=j.exitCode===0?0:w+1}}async function L(f,p,g){const{runner:S,command:y,cwd:w,home:U}=f;let T=0;const W=(0,k.mkdtempSync)(
I().join(U,"..","..","start-")),$=await f.survey({...f,userListed:f.toAdd.length>0,root:w,scratch:W,log:g,nextNumber:()=>T++}),j=()=>(0,l.T)({words:[...y.head,...y.args]},w,f.terminal);if(!$)return j();
const M=new Map($.found.map(C=>[I().resolve(w,C),C])),F=await f.host.announce({runner:S,cwd:w,args:(0,N.TD)(y),files:S==="generic"?[]:[...M.keys()]});if(F.exit!==void 0)return{exitCode:F.exit,interrupted:!1};
if(F.free)return j();p({type:"announced",files:[]});const X=new Set(F.leftOut.map(C=>M.get(C)??C)),J=async C=>{const nt=ct=>C.filter(lt=>lt.passed===ct).map(({file:lt,only:gt,except:wt})=>({id:M.get(lt)??
lt,only:gt,except:wt}));return(f.watching?$.launchAsItIs?.():void 0)??$.launch(nt(void 0),X,nt(!0))};try{const C=F.batches?await O(F.batches,J,f,p):await D(await J(F.tasks),f,p);return C.interrupted||
p({type:"done"}),C}finally{$.finish?.()}}async function _(f){const p=(0,A._0)(f.home),g=S=>y=>{p({type:S,message:y})};try{return await L(f,p,{info:g("info"),warn:g("warning")})}catch(S){if(!(S instanceof
V.HR))throw S;const y=S instanceof V.eb;return p({type:y?"refusal":"failure",message:S.message}),{exitCode:y?2:1,interrupted:!1}}}}),8211:((dt,q,i)=>{i.d(q,{U:()=>A});var k=i(4758),K=i(766),x=i(4055);
const I=.98;function V(B,l,E,D){const O=(0,x.Be)(B).length,L=(f=0)=>B.batches?.[f-1]?.seconds??0,_=E.slice(0,O).filter(f=>D||L(f)>=I*L(E[0]));return _.find(f=>H(l,O,f))??_[(l-1)%_.length]}function H(B,l,E){
return(E-B)%l===0}const N=3;class A{queue;seat;plan;log;held;free;isOffline=!1;constructor(l,E,D,O){this.queue=l,this.seat=E,this.plan=D,this.log=O;const L=l.earlier.filter(({shard:p})=>p===E.shard),_=new Set(
l.earlier.flatMap(({batches:p})=>p)),f=(D.batches??[]).map((p,g)=>g+1);this.held=f.filter(p=>L.some(({batches:g})=>g.includes(p))),this.free=L.some(({passed:p})=>p)?[]:f.filter(p=>!_.has(p))}static async open({
suite:l,plan:E,shard:{shard:D}},{store:O,job:L,log:_},f=!1){if(!E.batches||!(0,x.Be)(E).some(S=>S.shard===D))return;const p={suite:l,planId:E.id,leg:L.queueLeg??L.leg,shard:D},g=new A(await O.joinQueue(
p,L),p,E,_);f&&g.keepToShare();for(const S of g.held)_.info(`Batch ${g.describe(S)}. This shard had it before, and keeps it.`);return g.held.length===0&&!await g.claim()&&_.info("The queue has nothing\
 left for this shard."),g}async claim(){for(let l=0;this.free.length>0;l++){l%N===0&&await this.online(()=>this.lookAround());const E=V(this.plan,this.seat.shard,this.free,l>0);if(E===void 0)break;const D=await this.
online(()=>this.queue.claim(E));if(this.free=this.free.filter(O=>O!==E),D!=="taken")return this.held.push(E),D==="won"?this.log.info(`Claimed batch ${this.describe(E)}.`):this.log.info(`Taking batch ${this.
describe(E)}. Its claim is in doubt, so another shard may run it too.`),!0}return!1}leave(){return this.queue.leave()}async lookAround(){const l=new Set(await this.queue.taken());this.free=this.free.filter(
E=>!l.has(E))}async online(l){try{return this.isOffline?void 0:await l()}catch(E){this.isOffline=!0,this.log.warn(`The queue cannot be reached (${(0,k.bD)(E)}). This shard runs a fixed share of what i\
s left, so some tests may run twice.`),this.queue.earlier.every(({batches:D})=>D.length===0)&&this.keepToShare();return}}keepToShare(){const l=(0,x.Be)(this.plan).length;this.free=this.free.filter(E=>H(
this.seat.shard,l,E))}describe(l){const{batches:E=[]}=this.plan,{items:D=[],seconds:O=0}=E[l-1]??{},L=(0,x.vs)(this.plan)?`, about ${(0,K.Xo)(O)}`:"",_=D.length>0?` (${(0,K.XT)(D.map(({id:f})=>f),3)})`:
"";return`${l} of ${E.length}: ${(0,K.U9)(D.length,"item")}${L}${_}`}}}),7898:((dt,q,i)=>{i.d(q,{gT:()=>Pe,eF:()=>Ce});var k=i(9782),K=i(4758),x=i(7277),I=i(766),V=i(4055),H=i(3111),N=i(4555),A=i(3024),
B=i(6760),l=i.n(B),E=i(3043),D=i(5997),O=i(2116),L=i(7010),_=i(8849),f=i(5653),p=i(9380),g=i(7020),S=i(3175);function y(s,{steps:t},{root:e,allIds:n}){const o=(0,_.aN)(s),r=(0,p.IW)(o,e),a=t.filter(({
words:h,sure:R})=>R&&(0,p.Ml)(h)),d="text"in s?(0,S.B_)(s.text).map(f.Vy):[],u=a.find(({words:h})=>!(0,f.Vy)(h).startsWith((0,f.Vy)(r))&&!d.includes((0,f.Vy)(h)));if(u)throw new K.eb(`The items are ap\
pended to "${(0,f.Vy)(r)}", so they would not reach "${(0,f.Vy)(u.words)}". Give a command that ends with the runner.`);const m=!(0,g.X6)(r)&&!(0,g.K4)({words:r,folder:e})&&!n.some(h=>(0,D.I)(l().resolve(
e,h)));if(!(a.length>0||m||(0,p.Nb)(o,e)!=="drops"))throw new K.eb(`"${(0,f.Vy)(r)}" does not pass test files on, so this shard's items would not reach the runner. Set ${(0,x.uK)("runner")} to the run\
ner that it starts, or give a command that takes files as its last arguments.`)}var w=i(8928),U=i(2078),T=i(8342),W=i(6197),$=i(680),j=i(7820),M=i(3297),F=i(7355),X=i(498),J=i(3594),C=i(1609);const nt={
tasks:[],leftOut:[],exit:1},ct=s=>process.platform==="win32"?l().resolve(s).toLowerCase():l().resolve(s);class lt{share;log;starts=new Map;outputs=new Set;found=new Set;folders=new Set;mayRunNothing=!1;failure;lists;unspared=new Set;offers=new Map;ids;planned;adapter;constructor(t,e){
this.share=t,this.log=e,this.lists=t.lists.map(n=>[...n]),this.ids=new Map(t.allIds.map(n=>[ct(l().resolve(t.root,n)),n])),this.planned=new Set(t.allIds),this.adapter=t.runner&&M.R[t.runner]}get due(){
const{held:t,remainder:e}=this.share;return t().flatMap(n=>(this.lists[n]??[]).flatMap(o=>e&&!this.unspared.has(o.id)?e.of(o,n)??[]:o))}get tasks(){return(0,C.Vw)(this.due)}timesOffered(t){const e=this.
share.held();return[...this.offers.get(t)?.values()??[]].filter(n=>e.includes(n)).length}get hasMoreToFind(){const t=new Set(this.share.held());return this.lists.some((e,n)=>!t.has(n)&&e.some(({id:o})=>this.
found.has(o)))}idOf=t=>{const e=n=>this.ids.get(n)??(this.adapter?.packageId||l().dirname(n)===n?void 0:e(l().dirname(n)));return e(ct(t))??((0,D.I)(t)&&e(ct((0,A.realpathSync)(t))))};answer=t=>{try{return Promise.
resolve(this.failure?nt:this.select(t))}catch(e){if(!(e instanceof K.HR))throw e;return this.failure=e,Promise.resolve(nt)}};select(t){const{runner:e,cwd:n,args:o,files:r,optional:a=[],outputs:d=[]}=t,
{share:u}=this,m=F.k.find(v=>v===e);if(m===void 0)return this.reply(t,v=>[v],[]);const h=M.R[m];if(m!==u.runner&&!this.isTheSuites(h,r))return{tasks:r.map(v=>({file:v})),leftOut:[],free:!0};(0,J.x)(h,
o),this.folders.add(n);for(const v of d)this.outputs.add(v);this.mayRunNothing||=(0,j.Kz)(o,...h.maySelectNothing??[]),this.admit(h,r.filter(v=>this.idOf(v)===void 0));const R=[...new Set([...r,...a])];
for(const v of R){const G=this.idOf(v);G!==void 0&&this.found.add(G)}if(u.watching)return{tasks:R.map(v=>({file:v})),leftOut:[]};const c=(0,$.$)(R,this.idOf),P=[...c].flatMap(([v,G])=>v===void 0||this.
planned.has(v)&&u.isLeftOut(v)?G:[]);return this.reply(t,v=>c.get(v)??[],P)}isTheSuites({title:t},e){if(e.length===0)return!1;if(this.adapter)throw(0,J.V)(this.adapter.title,t);return this.share.watching||
e.some(n=>this.idOf(n)!==void 0)?!0:(this.log.warn(`The command started ${t} on files that the plan lacks. Unless a test did that, every shard repeats them.`),!1)}admit(t,e){const{root:n,isLeftOut:o,listFor:r,
runner:a}=this.share,d=m=>(t.packageId??D.TH)(n,m),u=e.filter(m=>!o(d(m)));if(u.length!==0){if(!r){const m=a?`Where the plan is made, give the command too, or set ${(0,x.uK)("tests")} to globs that co\
ver them.`:`Where the plan is made, set ${(0,x.uK)("runner")}, since the command starts ${t.title}.`;throw new K.HR(`This command would run ${(0,I.U9)(u.length,"item")} that the plan lacks: ${(0,I.XT)(
u.map(d))}. No shard would run them. ${m}`)}for(const m of new Set(u)){const h=d(m);this.ids.set(ct(m),h),this.lists[r(h)??-1]?.push({id:h})}}}get unplanned(){return[...this.found].filter(t=>!this.planned.
has(t))}digestOf({runner:t,cwd:e,args:n,start:o}){const r=o===void 0?void 0:this.starts.get(o);if(r!==void 0)return r;const a=n.filter(m=>!m.includes(X.hh)).map(m=>m.replaceAll(this.share.root,".")),d=(0,W.
br)(JSON.stringify([t,(0,D.TH)(this.share.root,e),a])),u=`${d}-${[...this.starts.values()].filter(m=>m.startsWith(d)).length}`;return this.starts.set(o??Symbol(),u),u}reply(t,e,n){const{remainder:o}=this.
share,r=this.digestOf(t),a=o?.starts.has(r)===!0;o&&this.adapter&&!a&&this.unspared.size===0&&this.log.info("The last attempt did not start the runner with these arguments, so this start leaves nothin\
g out.");const d=this.lists.map((h,R)=>h.flatMap(c=>{const P=e(c.id);if(P.length===0)return[];a||this.unspared.add(c.id);const v=a?o.of(c,R):c,{only:G,except:Y}=v??c;return v&&this.offers.set(c.id,(this.
offers.get(c.id)??new Map).set(`${r} ${R}`,R)),v?P.map(z=>({file:z,only:G,except:Y})):this.adapter?.survey?P.map(z=>({file:z,only:G,except:Y,passed:!0})):[]}));return d.length>1&&t.runner===(this.share.
runner??"generic")?{tasks:[...new Set(d.flat().map(({file:h})=>h))].map(h=>({file:h})),batches:d,leftOut:n}:{tasks:this.share.held().flatMap(h=>d[h]??[]),leftOut:n}}}const gt=/coverageThreshold|\bthresholds\b|check-?coverage|(--|")100\b|--test-coverage-[blf]|fail[-_]under|minimum_coverage/i,
wt=["package.json","{jest,vite,vitest}.config.*",".{nyc,c8,coverage}rc*","{pyproject.toml,setup.cfg,tox.ini,pytest.ini,.simplecov}","{spec/spec,test/test}_helper.rb"];async function Ut(s,t){const e=await(0,U.
G)(s,wt);return[(0,g.b9)(t),...e.map(n=>(0,w.o$)(l().join(s,n)))].some(n=>gt.test(n))}function $t(s){return s?.tests.flatMap(({name:t,outcome:e})=>e==="failed"?t:[])??[]}function Wt(s,t){const[e,n]=[$t(
s),new Set($t(t))];return e.length>0&&e.every(o=>n.has(o))}async function bt(s,t,e,n,o,r){const{unplanned:a,tasks:d,share:u}=s;if(a.length>0){const c=a.filter(P=>d.has(P));r.info(`The runner found ${(0,I.
U9)(a.length,"item")} that planning could not see (${(0,I.XT)(a,3)}). They are shared out by name until they have timings: ${c.length} ran here.`)}const m=t.filter(c=>c.ignored).map(({id:c})=>c);m.length>
0&&(o?r.warn:r.info)(`Not run, because this command would not run them unsharded either: ${(0,I.XT)(m)}.`);const h=(0,T.V)(u.remainder?.earlier.items??[]),R=t.filter(c=>(0,H.WN)(c)&&(0,C.mt)(d.get(c.id)??
c)).filter(c=>!Wt(c,h.get(c.id))).map(({id:c})=>c);R.length>0&&r.warn(`A test failed in ${(0,I.XT)(R)}, of which this shard ran only a part. If its tests rely on each other, add it to ${(0,x.uK)("keep\
-whole")}.`),e!==0&&t.length>0&&!t.some(H.WN)&&await Ut(u.root,n)&&r.warn(`No test failed, but the command exited with code ${e}, and the project has a coverage threshold. A shard covers only its own \
tests, so a threshold fails on every shard. Switch it off here, and check the merged coverage once: see docs/coverage.md.`)}var Nt=i(4632);class Ft{root;scratch;kept=[];known=new Map;since=Date.now();starts=0;constructor(t,e){
this.root=t,this.scratch=e}async keep(t){const e=++this.starts;for(const n of await this.find(t)){const o=(0,A.statSync)(n).mtimeMs;if(!(0,D.SB)(n,this.since)||this.known.get(n)===o)continue;this.known.
set(n,o);const r=l().join(this.scratch,`kept-${this.kept.length}`);(0,A.copyFileSync)(n,r),this.kept.push({file:n,copy:r,start:e})}}restore(){return this.kept.toReversed().flatMap(({file:t,copy:e,start:n})=>{
const o=(0,A.readFileSync)(e),r=(0,D.I)(t)==="file";if(r&&(0,A.readFileSync)(t).subarray(0,o.length).equals(o))return[];const a=r?(0,j.oF)(t,`-batch-${n}`):t;return(0,A.mkdirSync)(l().dirname(a),{recursive:!0}),
(0,A.copyFileSync)(e,a),r?[a]:[]})}async find(t){const e=t.filter(r=>(0,D.I)(l().resolve(this.root,r))==="directory"),n=e.flatMap(r=>(0,A.readdirSync)(l().resolve(this.root,r),{recursive:!0,encoding:"\
utf8"}).map(a=>l().resolve(this.root,r,a))),o=t.filter(r=>!e.includes(r));return[...n.filter(r=>(0,D.I)(r)==="file"),...await(0,Nt.lY)(this.root,o)]}}var Ht=i(8324),ot=i(3065),Vt=i(863),Xt=i(6552),Mt=i(
8269),Gt=i(7915),Yt=i(2399);const zt={least:2,most:5};function Tt({outcome:s,tests:t}){const e=n=>t.filter(o=>o.outcome===n).length;return s==="crashed"||e("failed")>e("passed")}class Zt{feed;watch;log;ending;waited=0;starts=1;line=Promise.
resolve();constructor(t,e,n){this.feed=t,this.watch=e,this.log=n}deal(t){const e=this.line.then(()=>this.next(t));return this.line=e,e}async next({after:t,restarts:e,failedStarts:n=0}){t>=this.feed.held.
length&&!this.ending&&await this.claim(n);const o=this.feed.held[t];return o===void 0?{batches:[]}:(e&&(this.starts++,await this.watch.beforeRestart()),{batches:t===0?[0,o]:[o]})}async claim(t){if(this.
isBroken(t)){this.ending="broken",this.log.warn("All that this shard ran last has failed, so its set-up may be broken. It claims no more batches.");return}const e=Date.now();await this.feed.claim()||(this.
ending="empty"),this.waited+=(Date.now()-e)/1e3}isBroken(t){const{least:e,most:n}=zt;if(t<e&&!this.watch.mayBeFailing())return!1;const o=this.feed.held.slice(-e).map(this.watch.idsIn),r=this.watch.items().
filter(({outcome:u,unfinished:m})=>u!=="skipped"&&!(m&&u==="crashed")),a=new Set(o.flat());if(t>=e&&r.every(u=>!a.has(u.id)||Tt(u)))return!0;const d=r.slice(-Math.min(n,Math.max(e,o.at(-1)?.length??0)));
return d.length>=e&&d.every(Tt)}}function Pt(s){return s.findLast(({type:t})=>t==="announced"||t==="done")?.type!=="announced"}function Rt(s,t){return s===t||!(0,D.UO)(t,s)||(0,w.FX)(s,w.V4)!==void 0?
s:Rt(l().dirname(s),t)}function kt({title:s,plugin:t},{exitCode:e,commandText:n}){return t?.barrier?.pattern.test(n)?new K.HR(`${s} never announced itself. ${t.barrier.wayOut}`):e!==0?new K.HR(`The co\
mmand exited with code ${e} before ${s} announced itself. Its output should say why.`):new K.HR(`The command passed, but ${s} never announced itself, so nothing shows that this shard's tests ran. Chec\
k ${(0,x.uK)("runner")}, switch off any task runner's cache, and let the command pass its environment on. For a runner in a container, use test-args.`)}function Jt(s,{share:t,folders:e}){const n=s.find(
r=>r.type==="other")?.name;if(n===void 0||t.runner===void 0)return;const{title:o}=M.R[t.runner];return e.size>0?(0,J.V)(o,n):new K.eb(`The command started ${n}, not ${o}, and Shardwise cannot choose i\
ts tests. Use a command that takes test files as its last arguments, without ${(0,x.uK)("runner")}.`)}function Qt({selection:s,journals:t},e,n){const{share:o,found:r,folders:a}=s,d=e.filter(c=>!r.has(
c));if(!t.every(Pt)||n&&(d.length<e.length||(0,ot.v6)(t)))return new K.HR("The command passed, but the runner did not come to its end, so tests may not have run. Look for a test that ends the process,\
 an option that only lists tests, or a script that hides an exit code.");if(r.size===0&&!s.mayRunNothing)return new K.HR(`This command would run none of the plan's items (${(0,I.XT)(o.allIds,3)}). Che\
ck ${(0,x.uK)("working-directory")}, ${(0,x.uK)("tests")} and the runner's configuration.`);const u=[...a].map(c=>Rt(c,o.root)),m=new Set([...r].map(c=>l().extname(c))),h=d.filter(c=>o.runner?!u.some(
P=>(0,D.UO)(P,l().resolve(o.root,c))):m.has(l().extname(c)));if(h.length===0)return;const R=o.runner?`If a task runner replayed an earlier run, switch off its cache. If the command does not test them,\
 set ${(0,x.uK)("working-directory")} or exclude them in ${(0,x.uK)("tests")}.`:`Set ${(0,x.uK)("runner")}, so that the items need not pass through the command's arguments.`;return new K.HR(`No runner\
 started for ${(0,I.U9)(h.length,"item")} of this shard: ${(0,I.XT)(h)}. ${R}`)}function qt(s,t){const e=s.flatMap(r=>r.type==="names"?r.names.map((a,d)=>({name:a,value:r.values?.[d]??""})):[]),n=r=>(0,W.
br)(JSON.stringify((0,w.Cc)(r))),o=e.filter(({name:r})=>t.has(r));return{names:n(o.map(({name:r})=>r)),values:n(e.map(({value:r})=>r)),pairs:n(o.map(({name:r,value:a})=>`${r}\0${a}`))}}function te(s,t){
const{selection:e,journals:n,exitCode:o}=s,r=(0,ot.R4)(n.flat(),e.share.root,e.idOf),a=ee(s,r.length>0,t);return r.length>0&&(o!==0||a.failure)?{...a,errors:r}:a}function ee(s,t,e){const{selection:n,journals:o,
exitCode:r,named:a,cutShort:d}=s,{share:u,tasks:m,found:h}=n,R=o.flat();for(const b of(0,ot.ww)(R,"info"))e.info(b);for(const b of(0,ot.ww)(R,"warning"))e.warn(b);const c=(0,$.$)(R,b=>b.type==="names"?
n.idOf(b.file):void 0),P=(0,N.zG)((0,ot.Un)(R,n.idOf,d?.to),m),v=b=>b.map(tt=>{const[et,at]=[c.get(tt.id),a.get(tt.id)];return et&&at?{...tt,view:qt(et,at)}:tt});if(d)return{items:(0,N.QY)(P,[...m.values()],
(d.to-d.from)/1e3)};const[G]=(0,ot.ww)(R,"refusal").map(b=>new K.eb(b)),Y=n.failure??G??Jt(R,n)??(0,ot.ww)(R,"failure").map(b=>new K.HR(b))[0];if(Y)return{items:P,failure:Y};if(n.folders.size===0)return{
items:P,unchecked:!u.runner,failure:u.runner&&kt(M.R[u.runner],s)};if(R.some(({type:b})=>b==="unread"))return{items:P,unchecked:!0};const z=new Set(P.map(({id:b})=>b)),Q=[...m.keys()].filter(b=>!z.has(
b));if(r!==0){const b=o.every(Pt)?[]:Q.filter(tt=>h.has(tt)).map(tt=>({id:tt}));return{items:v((0,N.SM)(P,b,r))}}const Z=Qt(s,Q,t||P.some(H.WN));if(Z)return{items:P,failure:Z};const st=Q.filter(b=>h.has(
b)).map(N.Kh);if(!u.runner)return{items:[...P,...st],unchecked:st.length<Q.length};const rt=Q.filter(b=>!h.has(b)).map(b=>({...(0,N.Kh)(b),ignored:!0}));return{items:v([...P,...st,...rt]),view:(0,W.br)(
JSON.stringify((0,w.Cc)(h)))}}function ne(s,t,e,n){const o=(0,$.$)(t,r=>"file"in r&&r.file!==void 0?e(r.file):void 0);return s.map(r=>{const a=o.get(r.id)??[],d=c=>a.filter(P=>P.type===c).length,u=a.filter(
c=>c.type==="due");if(u.length<Math.max(1,n(r.id))||d("end")<u.filter(({names:c})=>!c).length||d("error")>0)return{...r,cut:!0};const h=(0,$.$)(a,c=>c.type==="test"?c.was??c.name:void 0),R=u.flatMap(({
names:c=[]})=>c).filter(c=>!h.get(c)?.pop());return R.length>0?{...r,owed:R}:r})}class se{request;traces;selection;dealer;from=Date.now();constructor(t,e,n){this.request=e,this.traces=n;const{feed:o,log:r}=e;
this.selection=new lt(t,r);const a={...n,items:()=>(0,ot.Un)(n.journals().flat(),this.selection.idOf,Date.now()),idsIn:d=>t.lists[d]?.map(({id:u})=>u)??[]};this.dealer=o&&new Zt(o,a,r)}announce=t=>this.
selection.answer(t);nextBatch=t=>this.dealer?.deal(t)??Promise.resolve({batches:[]});async conclude(t,e){const{selection:n,dealer:o}=this,{exitCode:r,interrupted:a}=t,d=r===0?await this.finishQueue():
void 0,u=this.traces.journals(),m=a?{from:this.from,to:Date.now()}:void 0,h=(0,C.dB)(this.request.plan),R=te({selection:n,journals:u,exitCode:r,commandText:e,named:h,cutShort:m},this.request.log),c=R.
failure??d,P=(0,$.$)(n.due,({id:z})=>z),v=z=>P.get(z)?.length??0,G=(0,C.TA)(R.items,z=>v(z)>1),Y=r!==0||c!==void 0;return{...t,...R,failure:c,runner:n.share.runner,items:Y?ne(G,u.flat(),n.idOf,z=>n.timesOffered(
z)):G,tasks:[...n.tasks.values()],starts:Y&&!R.errors?[...n.starts.values()]:void 0,queue:o&&{batches:n.share.held().slice(1),waited:(0,Yt.DZ)(o.waited),starts:o.starts}}}async finishQueue(){const{failure:t,
folders:e,hasMoreToFind:n}=this.selection,{feed:o}=this.request;if(!(!o||this.dealer?.ending||t||e.size===0)){if(n)return new K.HR(`The command passed, but its runner ended before the queue did. Look \
for a script that hides an exit code, or for a plugin that runs the tests in its own way. Or turn ${(0,x.uK)("queue")} off.`);for(;await o.claim(););}}}var Dt=i(514);function ut({origin:s}){if(!(s&&s.
listedBy!=="user"))return s?.tests?.length?"globs":"file"}function re({plan:s,shard:t,feed:e},n){if(!e||!s.batches)return[(0,C.a4)(s,t,n)];const o=s.batches.map((r,a)=>({...r,shard:a+1}));return[(0,V.
qm)(s).map(({id:r})=>({id:r})),...o.map(r=>(0,C.a4)({...s,shards:o},r,n))]}function oe({plan:s,shard:t,feed:e}){const n=(0,V.Be)(s);return e?o=>(0,O.B)(o,Math.min(n.length,s.batches?.length??1)):o=>n[(0,O.
B)(o,n.length)-1]?.shard===t.shard?0:void 0}function ie(s,t,e){const{plan:n,watching:o,feed:r,earlier:a,log:d}=s,u=e&&M.R[e],m=re(s,(v,G)=>u?.units?.(v,G,t)??(u?[]:G.map(Y=>[Y]))),[h,R]=[new Set((0,V.
$P)(n)),new Set(n.origin?.leftOut)],c=n.origin?.open===!0&&e!==void 0,P=(0,Dt._I)(c?(n.origin.tests??[]).filter(Dt.VB).map(v=>v.slice(1)):[]);return{root:t,runner:e,lists:e?m:m.map(v=>(0,C.oG)(v,"No r\
unner adapter applies",d)),held:()=>[0,...r?.held??[]],allIds:(0,V.sG)(n),isLeftOut:v=>!o&&!h.has(v)&&(ut(n)!==void 0||R.has(v)||P(v)),listFor:o?()=>0:c?oe(s):void 0,watching:o,remainder:a&&(0,Mt.remainderOf)(
n,a,u,t)}}var vt=i(7657);function mt(s){const t=process.platform==="win32"?`${s}.exe`:s;return(process.env.PATH??"").split(l().delimiter).filter(Boolean).map(n=>l().join(n,t)).find(n=>(0,D.I)(n)==="fi\
le")}function St(s,t,e){const n=`#!/bin/sh
${e}
set -f; IFS=:
for folder in $PATH; do
  [ "$folder" != ${(0,I.ZL)(s)} ] && [ -f "$folder/${t}" ] && exec "$folder/${t}" "$@"
done
echo "${t}: not found" >&2; exit 127
`;(0,A.writeFileSync)(l().join(s,t),n,{mode:493})}function ae({name:s,entry:t,separator:e}){const n=(0,I.ZL)(t);return`case "$${s}" in *${n}*) ;; *) export ${s}="\${${s}:+$${s}${e}}"${n} ;; esac`}function de({
restores:s,catches:t},e,n){return t?n||new RegExp(`\\b${t.program}\\b`).test(e):s!==void 0&&n&&e.includes(s.variable)}function ce(s,t,e,n){(0,A.mkdirSync)(s,{recursive:!0});for(const{name:o,restores:r,
catches:a}of t){const d=e.filter(c=>c.name===r?.variable).map(ae);for(const c of r?.programs.filter(mt)??[])St(s,c,d.join(`
`));const u=a&&mt(a.program);if(!a||u===void 0)continue;const m=[...n,o,a.program];St(s,a.program,`[ "$1" = ${a.subcommand} ] && exec ${(0,f.Vy)(m)} "$@"`);const R=[`@if "%~1"=="${a.subcommand}" goto \
caught`,`@${(0,I.H5)([u])} %*`,"@exit /b",":caught",`@${(0,I.H5)(m)} %*`];(0,A.writeFileSync)(l().join(s,`${a.program}.cmd`),`${R.join(`\r
`)}\r
`)}}const Ot=process.platform==="win32";function It(s,t=!1){return Ot?`${t?"& ":""}${s.map(I.Eb).join(" ")}`:(0,f.Vy)(s)}function Ct(s,t){const e=l().join(t,Ot?"command.ps1":"command.sh");if(!Ot)return(0,A.
writeFileSync)(e,`${s}
`),[mt("bash")?"bash":"sh","-e",e];const n=["$ErrorActionPreference = 'stop'",s,"if ((Test-Path -LiteralPath variable:\\LASTEXITCODE)) { exit $LASTEXITCODE }"];return(0,A.writeFileSync)(e,`\uFEFF${n.join(
`\r
`)}\r
`),[mt("pwsh")?"pwsh":"powershell","-command",`. ${(0,I.Eb)(e)}`]}var xt=i(3137);function le(){return{...Object.keys(process.env).some(e=>/^TURBO_(FORCE|REMOTE_ONLY|REMOTE_CACHE_READ_ONLY)$/.test(e))?
{TURBO_FORCE:"true"}:{TURBO_CACHE:"local:,remote:"},NX_SKIP_NX_CACHE:"true",WIREIT_CACHE:"none",DISABLE_SPRING:"1"}}const fe=/NODE_OPTIONS|SPEC_OPTS|PYTEST_PLUGINS|\benv -i|\bsudo\b/;function he(s,{recognises:t},e){
return((0,vt.A)(s,e)?(0,f.Zv)(s,t,e):(0,p.Rp)(s,t))||(0,p.Nb)(s,e)==="forwards"?(0,f.Fw)((0,p.$f)(s),t,e):void 0}function ue({command:s,reading:t,root:e,home:n,listed:o},r,a){const d=(0,_.aN)(s),u=t.steps.
findLast(({words:Z})=>(0,f.Vy)(Z)===(0,f.Vy)(d))?.folder??e,m=he(d,r,u),h=(0,_.jb)(r,t),R=[...(0,j.TD)(m),...h.flatMap(Z=>Z.command.args)],c=m&&h.length<=1&&a.namesTests?.(R)===!1?o:[],v="words"in s&&
!(0,vt.A)(d,e)&&(0,p.Rp)(d,r.recognises)||c.length>0||fe.test((0,g.b9)(t)),G=m&&v?a.options?.((0,X.yS)(n,a),R,c)??[]:[],Y=m&&G.length>0?(0,j.tq)(m,G):d;if("words"in s)return{words:Y,toAdd:c};const z=s.
text.trimEnd(),Q=!/[\n;|&)#]/.test(z.slice((0,S.aV)(z).at(-1)?.at))&&d.every((Z,st)=>Y[st]===Z);return{words:Ct(Q?`${z} ${It(Y.slice(d.length))}`:z,n),toAdd:c}}function me(s,{runner:t,root:e,relay:n}){
const o=(0,S.aV)(s),r=o.filter(({words:a})=>t?(0,f.Zv)(a,M.R[t].recognises,e):(0,p.Ml)(a));return(r.length>0?r:o.slice(-1)).reduceRight((a,{at:d})=>{const u=/(?<!&)&\s*$/.test(a.slice(0,d));return`${a.
slice(0,d)}${It([...n,t??"generic"],!u)} ${a.slice(d)}`},s)}function pe(s){const{command:t,reading:e,runner:n,root:o,home:r,listed:a}=s,d=n&&M.R[n];if(d?.plugin&&!d.survey)return ue(s,d,d.plugin);const u=d?.
plugin&&ge(d.plugin)?d:void 0,m=!u||(0,_.jb)(u,e).length===1?a:[];if("text"in t)return{words:Ct(u?t.text:me(t.text,s),r),toAdd:m};const{words:h}=t,R=(c,P)=>u?.recognises(c,P)===!0&&c===(u.plugin?.catches?.
program??c);return u&&((0,vt.A)(h,o)||!(0,p.Rp)(h,R))?{words:h,toAdd:m}:(d&&(0,f.Mw)(h,d.recognises,o),{words:h,toAdd:a,direct:(0,f.Fw)((0,p.$f)(h),d?.recognises??(()=>!1),o)})}function ge({files:s,marks:t,
catches:e}){return"probe.cjs"in s||t!==void 0||e!==void 0}function we({home:s,reading:t,runner:e,relay:n},o){const r=F.k.flatMap(h=>M.R[h].plugin??[]).filter(({isFragile:h})=>e??!h),a=(0,g.b9)(t),d=r.
filter(h=>de(h,a,h.name===e)),u=l().join(s,"bin"),m=(0,X.wx)(s,r,{...o,relay:n},d.length>0?[(0,xt.D2)("PATH",u)]:[]);return ce(u,d,m,n),{...le(),...(0,xt.T$)(m)}}function ve(s,t){return(0,E.W7)(t)!==t&&
!(0,D.I)(l().resolve(s,t))&&(0,D.I)(l().resolve(s,(0,E.W7)(t)))==="file"}async function Oe(s){const{command:t,plan:e,shard:n,watching:o=!1,terminal:r="inherit",dryRun:a,feed:d,log:u}=s,m=(0,A.realpathSync)(
s.root),h=await(0,g.UK)(t,m),R=(0,_.wm)(t,h,m,{named:s.runner,listedIn:ut(e)},u),c=(0,V.sG)(e).some(Q=>ve(m,Q)),P=c?void 0:R,v=ie(s,m,P),G=(0,V.Be)(e).map(Q=>Q.shard);if(!o&&!G.includes(n.shard))return{
exitCode:0,interrupted:!1,items:[],runner:P};const Y=v.lists.flat();if(!o&&Y.length===0&&!v.listFor&&!d)return{exitCode:0,interrupted:!1,items:[],runner:P};const z=v.lists.map((Q,Z)=>v.held().includes(
Z)?Q:[]);return v.remainder&&(0,Mt.logLeftOut)(z,v.remainder,u),!P&&!o&&y(t,h,v),(0,Vt.h)(async Q=>{const Z=(0,X.PV)(Q);(0,A.mkdirSync)(Z,{recursive:!0});const st=ut(e)!==void 0&&!o,rt=it=>it.map(yt=>l().
resolve(m,yt)),b=[process.execPath,s.cli,"relay",Z],tt={command:t,reading:h,runner:P,root:m,home:Z,relay:b,listed:ut(e)?rt(v.allIds):[]},{words:et,direct:at,toAdd:Ae}=pe(tt),_t=new Set(Y.map(({id:it})=>it)),
_e=o?[]:rt(v.allIds.filter(it=>!_t.has(it))),Bt={listing:!1,root:m,allIds:v.allIds,own:rt([..._t]),others:_e,split:rt([...(0,C.dB)(e).keys()]),toAdd:Ae,userListed:st,watching:o,open:v.listFor!==void 0,
queue:d!==void 0&&P!==void 0,first:o||!d&&G[0]===n.shard},Be=we(tt,Bt),Lt={...c?{}:Be,...Ee(e,s.mayRerun===!0)},Kt=new Ft(m,Q),Et=l().join(Z,"events"),Le=[...s.reports??[],...(P&&M.R[P].outputs)??[]],
ft=new se(v,s,{journals:()=>(0,ot.rZ)(Et),mayBeFailing:()=>(0,A.readdirSync)(Et).some(it=>/"(failed|error)"/.test((0,w.o$)(l().join(Et,it)))),beforeRestart:()=>Kt.keep([...Le,...ft.selection.outputs])}),
{selection:jt}=ft,ht=await(0,Ht.V)(Z,ft,async()=>{if(!at)return a?.(`${ye(t,et)} # runs ${jt.due.map($e).join(" ")}`),a?{exitCode:0,interrupted:!1}:(0,Xt.T)({words:et,env:Lt},m,r);const it=(P&&M.R[P].
survey)??L.Z,yt=a&&(je=>{a((0,I.g$)((0,f.Vy)(je.words)))});return(0,Gt.C)({...Bt,runner:P??"generic",survey:it,command:P?at:{...at,env:Lt},cwd:m,home:Z,host:ft,terminal:r,dryRun:yt})}),Ke=Kt.restore(),
pt=await ft.conclude(ht,(0,g.b9)(h));return a?{...ht,items:[],failure:ht.exitCode===0?void 0:pt.failure}:(!ht.interrupted&&!pt.failure&&!o&&await bt(jt,pt.items,ht.exitCode,h,st,u),{...pt,keptReports:Ke})})}
function Ee(s,t){return/^\d+$/.test(process.env.PYTHONHASHSEED??"")||(0,C.dB)(s).size===0&&!t?{}:{PYTHONHASHSEED:String((0,O.q)(s.id))}}function ye(s,t){return(0,I.g$)("text"in s?s.text:(0,f.Vy)(t))}function $e({
id:s,only:t,except:e}){const n=(0,I.g$)((0,I.ZL)(s));return t?`${n} (${(0,I.U9)(t.length,"test")})`:e?`${n} (all but ${(0,I.U9)(e.length,"test")})`:n}var Me=i(9790),Te=i(1881);const At="The step was c\
ancelled or timed out before its tests had finished.";function Pe(){return{items:[],exact:!1,startedAt:Date.now(),finishedAt:Date.now(),exitCode:1,stopped:At}}function Re({plan:s,shard:t},e,n){e===void 0||
!s.settings||s.origin?.runner===e||!t.items.some(V.QR)||n.warn(`The plan split items without knowing that ${e} runs them, so tests that rely on each other may be apart. Set runner to ${e} where the pl\
an is made.`)}function De(s,t,{reports:e,needsEvidence:n},o){if(s.length===0)return;const r=`The command was given the items as arguments, but nothing shows that ${(0,I.XT)(s,3)} ran.`,a=e.length>0?`C\
heck ${(0,x.uK)("reports")}, or set ${(0,x.uK)("runner")}.`:`Set ${(0,x.uK)("runner")}, or ${(0,x.uK)("reports")} to the file that the command writes.`;if(t!==0||n)return new K.HR(`${r} ${a}`);o.warn(
`${r} ${a}`)}async function Se(s,t,e){const n={exitCode:0,interrupted:!1,items:[]};if(t.claims?.held.length===0)return{...n,runner:s.runner};try{return await Oe({...s,...t,feed:t.claims,log:e})}catch(o){
if(!(o instanceof K.HR))throw o;return{...n,failure:o}}}function Ie(s,t,e){const n=s?(0,k.xO)(s,t,new Set(e.filter(C.mt).map(({id:o})=>o))):[];if(n.length!==0)return new K.HR(`The command passed, but \
did not run what had failed before: ${(0,I.XT)(n)}. Run this shard again, and it will run whole.`)}async function Ce(s,t,e){const n=Date.now();return xe(s,t,await Se(s,t,e),n,e)}async function xe(s,t,e,n,o){
const{claims:r,earlier:a}=t,d=Date.now(),u=r?.leave();e.interrupted||await u;const{runner:m,interrupted:h,errors:R,view:c,tasks:P=[]}=e;Re(s,m,o);const v=e.unchecked===!0&&!t.dryRun,G=v?await(0,Me.oK)(
s,[...t.reports,...e.keptReports??[]],o,t.needsEvidence?n:0):[],Y=[...e.items,...(0,N.HF)(e.items,G)],z=new Set(Y.map(({id:et})=>et)),Q=v&&!t.watching&&!h&&!Y.some(H.WN)?P.flatMap(({id:et,only:at})=>at?
[]:et).filter(et=>!z.has(et)):[],Z=De(Q,e.exitCode,t,o),st=e.exitCode===0&&!t.dryRun?Ie(a,Y,P):void 0,rt=h?void 0:e.failure??Z??st,b=rt instanceof K.eb?2:e.exitCode||(rt?1:0),tt=h?At:Z&&e.exitCode!==0?
void 0:rt?.message;return{measurement:{items:a?(0,k.T)(a,Y,new Set(P.map(({id:et})=>et))):Y,exact:m!==void 0,startedAt:n,finishedAt:d,exitCode:b,errors:R,view:c,stopped:tt,queue:r&&{leg:r.seat.leg,batches:r.
held,waited:0,starts:1,...e.queue},partial:a&&!0,terms:(0,Te._r)(t.command,s.root),starts:st?void 0:e.starts},failure:rt}}})};export{Ue as id,We as ids,be as modules};
