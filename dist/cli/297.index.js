const Er=297,Or=[297],jr={7820:((fe,Q,d)=>{d.d(Q,{Kz:()=>M,TD:()=>j,Ut:()=>h,jN:()=>P,oF:()=>g,oe:()=>O,sj:()=>f,sm:()=>E,tq:()=>L});var W=d(6760),p=d.n(W);function j(u){return u?[...u.scriptArgs,...u.
args]:[]}function M(u,...m){return u.some(S=>m.includes(S.split("=",1)[0]??S))}function E(u,...m){return u.flatMap((S,v)=>{if(m.includes(S))return u.slice(v+1,v+2);const k=m.find(x=>S.startsWith(`${x}\
=`));return k===void 0?[]:[S.slice(k.length+1)]})}function h(u,m,S){return u.flatMap((v,k)=>{if(m.includes(u[k-1]??""))return[];const x=m.find(R=>v===R||v.startsWith(`${R}=`));if(x===void 0)return[v];
const C=S(v===x?u[k+1]??"":v.slice(x.length+1));return C===void 0?[]:v===x?[x,C]:[`${x}=${C}`]})}function f(u,m){const S=[],v=[];let k=!1;for(const x of u)x!=="--"&&((k||x.startsWith("-")?S:v).push(x),
k=!k&&m.test(x));return{options:S,paths:v}}function L(u,m){const S=u.args.includes("--")?u.args.indexOf("--"):u.args.length;return[...u.head,...u.args.slice(0,S),...m,...u.args.slice(S)]}function P(u,m){
return m===0||/^(std(out|err)$|php:|\/dev\/(?!shm\/))/.test(u)?u:g(u,`-${m+1}`)}function g(u,m){const S=u.replace(/[\\/]+$/,""),v=p().extname(S);return`${S.slice(0,S.length-v.length)}${m}${v}`}function O(u,m){
return m?`${u}${p().delimiter}${m}`:u}}),5653:((fe,Q,d)=>{d.d(Q,{C9:()=>u,Fw:()=>v,Mw:()=>k,Vy:()=>C,Zv:()=>m,dJ:()=>O,yO:()=>x});var W=d(6760),p=d.n(W),j=d(4758),M=d(766),E=d(8928),h=d(7820),f=d(7657),
L=d(3175);const P=new RegExp("^(npx|npm|pnpm|pnpx|yarn|bun|bunx|corepack|node|tsx|c8|nyc|cross-env|dotenv|env|time|timeout|nice|xvfb-run|sh|bash|bundle|ruby|php|composer|python[\\d.]*|py|pypy[\\d.]*|uv|\
uvx|poetry|pipenv|pdm|hatch|pixi|coverage|exec|run|x|dlx|\\d+[smh]?)$"),g=/^(-[pdrWXe]|--(package|with|group|extra|python|require|import|loader|env-file|source|rcfile))$/,O=5;function u(R,N){for(let K=0;K<
R.length;K++){const I=R[K]??"";if(I.startsWith("-")||L.EJ.test(I))g.test(I)&&K++;else{if(N((0,E.oQ)(I),R.slice(K+1)))return K;if(!P.test((0,E.oQ)(I))&&!(K>1&&/^-(?!m$|-?$)[^=]*$/.test(R[K-1]??"")))break}}
return-1}function m(R,N,K,I=0){const G=I<O?(0,f.A)(R,K):void 0;if(!G){const U=u(R,N);if(U<0)return;const te=(0,f.O)(R.slice(0,U+1)),se=R.slice(U+1);return{head:te,args:te.length>U+1&&se[0]==="--"?se.slice(
1):se,scriptArgs:[]}}const q=G.steps.at(-1)??[],Z=m(q,N,K,I+1);if(!Z)return;const ie=Z.head.at(-1)==="--"&&!q.includes("--"),D=[...Z.scriptArgs,...Z.args],z=G.isPlain&&!(0,f.A)(q,K);return{head:ie?[...G.
head,"--"]:G.head,args:G.args,scriptArgs:D,direct:z?S(Z.head,[...D,...G.args],K):void 0}}function S(R,N,K){const I=R.findIndex(q=>!L.EJ.test(q)),G=new Map([["PATH",(0,h.oe)(p().join(K,"node_modules","\
.bin"),process.env.PATH)]]);for(const q of R.slice(0,I))G.set(q.slice(0,q.indexOf("=")),q.slice(q.indexOf("=")+1));return{head:R.slice(I),args:N,scriptArgs:[],env:Object.fromEntries(G)}}function v(R,N,K){
const I=m(R,N,K);if(I)return I;const G=R.findIndex((Z,ie)=>N((0,E.oQ)(Z),R.slice(ie+1))),q=G>=0?R.slice(0,G+1):(0,f.O)(R);return{head:q,args:R.slice(q.length),scriptArgs:[]}}function k(R,N,K){const G=((0,f.
A)(R,K)?.steps.slice(0,-1)??[]).find(q=>m(q,N,K));if(G)throw new j.eb(`The script behind "${C(R)}" goes on after "${C(G)}", so this shard's selection would not reach the runner. Give shardwise run the\
 runner itself, or a script that ends with it.`)}function x(R,N){if(R.direct)return R.direct;throw new j.eb(`The script behind "${C(R.head)}" names ${N}, which Shardwise has to replace for each shard.\
 Give shardwise run the runner's own command instead of the script.`)}function C(R){return R.map(M.ZL).join(" ")}}),9380:((fe,Q,d)=>{d.d(Q,{$f:()=>O,IW:()=>P,Ml:()=>L,Nb:()=>g,Rp:()=>u,k1:()=>E});var W=d(
8928),p=d(5653),j=d(7657),M=d(7020);const E=/^(ava|tap|tape|jasmine|uvu|karma|qunit|lab|borp|testcafe|wdio|cucumber(-js)?|bats|behave|nose2|unittest|pest|behat)$/,h=/\$\{?[@*#1]|\b(getopts|shift|shardwise)\b|^\s*(\.|source) /m,
f=/\$\{?[#1]|\bfor \w+( in "?\$\{?[@*]|;|\n)|\bxargs\b/;function L(m){const S=(k,[x])=>E.test(k)||/^(bun|deno|cargo|mix|dotnet)$/.test(k)&&x==="test",v=(0,p.C9)(m,S);return v<0?void 0:(0,W.oQ)(m[v]??"")}
function P(m,S,v=0){const k=v<p.dJ?(0,j.A)(m,S)?.steps.at(-1):void 0;return k?P(k,S,v+1):m}function g(m,S){const v=P(m,S),k=(0,M.X6)(v),x=k?{text:k.text,isShell:!0}:(0,M.K4)({words:v,folder:S});return x?.
isShell&&!h.test(x.text)&&!(k&&/\$\{?0/.test(x.text))?"drops":x?x.isShell&&f.test(x.text)?"takes":"forwards":(0,p.C9)(v,R=>M.C4.has(R))>=0&&!v.includes("--")?"drops":"takes"}function O(m){const S=(0,M.
X6)(m);return S?.at===m.length-1&&!/\$\{?0/.test(S.text)?[...m,"sh"]:m}function u(m,S){const v=m.findIndex((C,R)=>S((0,W.oQ)(C),m.slice(R+1))),k=m.slice(0,Math.max(0,v)).map(W.oQ),x=k.some(C=>M.C4.has(
C)||C==="composer")&&!k.includes("exec");return v>=0&&!x}}),8217:((fe,Q,d)=>{d.d(Q,{X:()=>j});function W(M){return M==="win32"?7e3:1e5}function p(M,E){const h=E==="win32"?/[^\w./\\:=-]/g:/'/g;return Buffer.
byteLength(M)+3*(M.match(h)?.length??0)+(E==="win32"?9:3)}function j(M,E,h,{most:f=1/0,platform:L=process.platform}={}){const P=m=>m.reduce((S,v)=>S+p(v,L),0),g=Math.min(f,W(L)-P(h)),O=[];let u=0;for(const m of M){
const S=P(E(m)),v=O.at(-1);v&&u+S<=g?(v.push(m),u+=S):(O.push([m]),u=S)}return O}}),7657:((fe,Q,d)=>{d.d(Q,{A:()=>f,O:()=>h});var W=d(3310),p=d(8928),j=d(3175),M=d(1915);const E=["-s","--silent","--if\
-present"];function h(P){return(0,p.oQ)(P[0]??"")==="npm"&&!P.includes("--")?[...P,"--"]:[...P]}function f(P,g){const O=(0,p.oQ)(P[0]??"");if(!["npm","pnpm","yarn","bun"].includes(O))return;const u=P.
findIndex((I,G)=>G>0&&!["run","run-script",...E].includes(I)),m=P[u]==="t"?"test":P[u]??"",S=L(g),v=S.get(m),k=O==="bun"&&!P.includes("run");if(v===void 0||k)return;const x=P.indexOf("--"),C=O==="npm"?
x<0?P.length:x+1:u+(x===u+1?2:1),R=h(P.slice(0,C)),N=R.slice(u+1).filter(I=>I!=="--");if(N.some(I=>/^(-w|-ws|--workspaces?|--prefix)(=|$)/.test(I)))return;const K=(0,j.B_)(v);return{head:O==="npm"?R:R.
filter(I=>I!=="--"),args:P.slice(C),steps:K.map((I,G)=>G===K.length-1?[...I,...N.filter(q=>!q.startsWith("-"))]:I),isPlain:!/[$`<>|&;\n]/.test(v)&&!S.has(`pre${m}`)&&!S.has(`post${m}`)}}function L(P){
return new Map(Object.entries((0,W.Pf)((0,M.$)(P).scripts)).map(([g,O])=>[g,String(O)]))}}),7020:((fe,Q,d)=>{d.d(Q,{C4:()=>v,X6:()=>R,UK:()=>Z,K4:()=>N,b9:()=>ie});var W=d(3024),p=d(6760),j=d.n(p),M=d(
8307),E=d(5997),h=d(3310),f=d(8928),L=d(7820),P=d(5653);const g=/^(npm|pnpm|yarn|bun|composer|turbo|nx|lerna|npm-run-all|run-[sp])$/,O=["-C","--directory","--prefix","--cwd","--dir","--working-dir"];function u(D,z){
const U=z.includes("--")?z.indexOf("--"):z.length,[te,se]=[(0,L.Ut)(z.slice(0,U),O,()=>{}),z.slice(U+1)],ee=te.filter($=>!$.startsWith("-")).map($=>$==="t"?"test":$);if(/^(npm-run-all|run-)/.test(D))return{
names:ee,passed:[]};const[re=""]=ee.filter($=>!/^run(-script)?$/.test($)),oe=D==="npm"?te:te.slice(0,te.indexOf(re)+1),ae=D==="npm"?/^(-ws?|--workspaces?)(=|$)/:/^(-[rF]|--recursive|--filter|workspaces?)(=|$)/;
return/^(turbo|nx|lerna)$/.test(D)||oe.some($=>ae.test($))?{names:ee,passed:se,selectors:te}:{names:re===ee[0]&&(D==="bun"||D==="npm"&&re!=="test")?[]:[re],passed:[...te.slice(oe.length),...se]}}var m=d(
3175),S=d(1915);const v=new Map(Object.entries({make:["GNUmakefile","Makefile","makefile"],rake:["Rakefile","rakefile","Rakefile.rb"],tox:["tox.ini","tox.toml","setup.cfg","pyproject.toml"],nox:["noxf\
ile.py"],just:["justfile","Justfile"],task:["Taskfile.yml","Taskfile.yaml"],turbo:[],nx:[],lerna:[]})),k=/^(ba|da|z|k)?sh$/,x=/^(node|tsx|python[\d.]*|ruby|php)$/,C=2e3;function R(D){const z=D.findIndex(
ee=>k.test((0,f.oQ)(ee))),U=D.findIndex((ee,re)=>z>=0&&re>z&&/^-[a-z]*c$/.test(ee)),te=D.slice(z+1,U).every(ee=>/^([-+]|pipefail$)/.test(ee)),se=U>=0&&te?D[U+1]:void 0;return se===void 0?void 0:{text:se,
at:U+1}}function N({words:D,folder:z}){const[U="",...te]=D.filter(ae=>!m.EJ.test(ae)),se=k.test((0,f.oQ)(U)),ee=se||x.test((0,f.oQ)(U))?te.find(ae=>!ae.startsWith("-")):/[\\/]/.test(U)?U:void 0;if(ee===
void 0||/(^|[\\/])(node_modules|vendor|\.?venv)[\\/]/.test(ee))return;const re=j().resolve(z,ee),oe=(0,E.I)(re)==="file"&&(0,W.statSync)(re).size<M.D6?(0,f.o$)(re):"";if(!(oe===""||oe.includes("\0")))
return{text:oe,isShell:se||/^#!.*\b(ba|da|z|k)?sh\b/.test(oe)}}class K{steps=[];files=[];seen=new Set;async text(z,U,te){const se=`${U}\0${z}`;if(this.seen.has(se))return;this.seen.add(se);let ee=[U];
for(const{words:re,depth:oe}of(0,m.aV)(z)){ee=Array.from({length:oe+1},(B,$)=>ee[$]??ee.at(-1)??U);const ae=ee[oe]??U;/^@?(cd|pushd)$/.test(re[0]??"")?ee[oe]=G(ae,re[1]):await this.step({words:re,folder:ae,
sure:te})}}async step(z){if(this.steps.length>=C)return;this.steps.push(z);const{words:U,sure:te}=z,se=R(U);if(se)return this.text(se.text,z.folder,te);const ee=N(z);ee&&this.files.push(q(ee.text)),ee?.
isShell&&await this.text(ee.text,z.folder,!1);const re=U.findIndex(Y=>v.has(I(Y))||g.test(I(Y)));if(re<0)return;const[oe,ae]=[I(U[re]??""),U.slice(re+1)],B=G(z.folder,(0,L.sm)(ae,...O).at(-1));if(g.test(
oe))return this.scripts(oe,ae,{...z,folder:B});const $=q((0,f.o$)((0,f.FX)(B,v.get(oe)??[])??""));if(!this.files.includes($)&&(this.files.push($),oe==="make"))for(const Y of $.replaceAll(`\\
`," ").match(/^\t.*/gm)??[])await this.text(Y,B,!1)}async scripts(z,U,{folder:te,sure:se}){const{names:ee,passed:re,selectors:oe}=u(z,U);for(const ae of oe?await(0,S.Y)(te,oe):[te]){const B=(0,h.Pf)((0,S.
$)(ae,z==="composer"?"composer.json":void 0).scripts),$=V=>[B[V]??[]].flat().map(String).join(`
`).replace(/^@(?:composer )?(php )?/gm,(A,H)=>H??"composer "),Y=V=>ee.some(A=>A===V||A.endsWith("*")&&V.startsWith(A.replace(/\*+$/,"")));for(const V of Object.keys(B).filter(Y))for(const A of[$(`pre${V}`),
`${$(V)} ${(0,P.Vy)(re)}`,$(`post${V}`)])await this.text(A,ae,se)}}}function I(D){return D==="$(MAKE)"?"make":(0,f.oQ)(D.replace(/^@/,""))}function G(D,z){const U=j().resolve(D,z??".");return(0,E.I)(U)===
"directory"?U:D}function q(D){return D.replace(/^\s*(#|\/\/).*/gm,"")}async function Z(D,z){const U=new K;return await("text"in D?U.text(D.text,z,!0):U.step({...D,folder:z,sure:!0})),{steps:U.steps,files:U.
files.join(`
`)}}function ie({steps:D,files:z}){return[...D.map(({words:U})=>U.join(" ")),z].join(`
`)}}),3175:((fe,Q,d)=>{d.d(Q,{B_:()=>P,EJ:()=>h,aV:()=>L});const W=/#.*|\\\n|&&|\|\||\d*[<>]+&?\d*|[;|&\n()]|(?:"(?:\\[^]|[^"\\])*"|'[^']*'|\$\([^()]*\)|\\.|[^\s"'\\;|&<>()])+/g,p=process.platform==="\
win32"?/\\(?!["'\n])/g:void 0,j="\0",M=/^(&&|\|\||[;|&\n()])$/,E=/^(if|then|else|elif|do|while|until|exec|time|[!{}])$/,h=/^[A-Za-z_]\w*=/;function f(g){return g.replace(/"((?:\\[^]|[^"\\])*)"|'([^']*)'|\\(.)/g,
(O,u,m,S)=>u===void 0?m??S??"":u.replace(/\\(["\\$`])/g,"$1"))}function L(g){const O=[];let[u,m,S]=[void 0,0,""];const v=p?g.replace(p,j):g;for(const{0:k,index:x}of v.matchAll(W)){const C=/^\d*[<>]+$/.
test(S);if(S=k,!(C||/^(#|\\\n|\d*[<>])/.test(k)||!u&&E.test(k))){if(M.test(k)){m+=k==="("?1:k===")"&&m>0?-1:0,u=void 0;continue}u||O.push(u={words:[],at:x,depth:m}),u.words.every(R=>h.test(R))&&(u.at=
x),u.words.push(f(k).replaceAll(j,"\\"))}}return O}function P(g){return L(g).map(({words:O})=>O)}}),1915:((fe,Q,d)=>{d.d(Q,{$:()=>E,Y:()=>h});var W=d(6760),p=d.n(W),j=d(3310),M=d(8928);function E(f,L="\
package.json"){try{return(0,j.Pf)(JSON.parse((0,M.o$)(p().join(f,L))))}catch{return{}}}async function h(f,L){const{workspaces:P}=E(f),g=(0,M.o$)(p().join(f,"pnpm-workspace.yaml")).matchAll(/^\s*-\s*['"]?([^'"\s#]+)/gm),
O=[...(0,j.c3)((0,j.Pf)(P).packages??P).map(String),...[...g].map(([,k=""])=>k)];if(O.length===0)return[];const m=(await(0,M.hT)(f,O.map(k=>`${k.replace(/\/$/,"")}/package.json`))).map(k=>p().dirname(
p().resolve(f,k))).filter(k=>k!==f),S=L.map(k=>k.replace(/^-[\w-]+=/,"")),v=m.filter(k=>S.some(x=>x===E(k).name||p().resolve(f,x)===k));return v.length>0?v:m}}),8928:((fe,Q,d)=>{d.d(Q,{Cc:()=>g,FX:()=>P,
Iq:()=>u,V4:()=>v,hG:()=>m,hT:()=>S,o$:()=>L,oQ:()=>O});var W=d(3024),p=d.n(W),j=d(6760),M=d.n(j),E=d(5997),h=d(766),f=d(2078);function L(k){try{return(0,W.readFileSync)(k,"utf8").replace(/^\uFEFF/,"").
replaceAll(`\r
`,`
`)}catch{return""}}function P(k,x){return x.map(C=>M().resolve(k,C)).find(C=>(0,E.I)(C)==="file")}function g(k){return[...new Set(k)].sort(h.UD)}function O(k){return(k.split(/[\\/]/).at(-1)??k).replace(
/@.*|\.(cmd|bat|exe|phar|[cm]?js)$/i,"")}function u(k){return k.replace(/[*?[(){}]/g,"[$&]")}function m(k,x,C){const R=(0,E.TH)(k,x);return R===""?C:`${R.replace(/[*?[\](){}!]/g,"\\$&")}/${C}`}async function S(k,x){
return g(await(0,f.G)(k,x,{dot:!1}))}const v=["package.json","pyproject.toml","setup.cfg","tox.ini","pytest.ini","Gemfile","composer.json","go.mod"]}),3297:((fe,Q,d)=>{d.d(Q,{R:()=>yr});var W=d(6760),
p=d.n(W),j=d(4758),M=d(7277),E=d(5997),h=d(766),f=d(7820),L=d(5653),P=d(8217),g=d(8928),O=d(3065),u=d(498);const m=["specPattern","excludeSpecPattern"],S=/\/\/.*|\/\*[^]*?\*\//,v=/'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/,
k=/\/(?<=[(,=:[!&|?>]\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\//,x=new RegExp([S,v,k,/\.{3}|[\w$]+|\S/].map(({source:e})=>e).join("|"),"g"),C={"{":"}","[":"]","(":")"};function R(e,n){const t=[[]];
for(let{value:s}=n.next();s!==void 0&&s!==C[e];{value:s}=n.next())s===","?t.push([]):t.at(-1)?.push(Object.hasOwn(C,s)?R(s,n):s);return{opener:e,entries:t.filter(s=>s.length>0)}}function N(e,n){return typeof e==
"object"&&e.opener===n}function K(e){return typeof e=="string"?e.replace(/^(['"`])(.*)\1$/,"$2"):void 0}function I({entries:e},n){const t=e.findLast(([s])=>s==="..."||N(s,"[")||K(s)===n);return t?K(t[0])===
n&&t[1]===":"?t.slice(2):void 0:[]}function G([e,...n]){if(n.length>0)return;if(typeof e=="string")return/^(['"`])(?!.*\$\{)[^\\]*\1$/.test(e)?[e.slice(1,-1)]:void 0;if(!N(e,"["))return;const t=e.entries.
map(G);return t.every(s=>s!==void 0)?t.flat():void 0}function q(e,n){const t=(...r)=>{const o=e.findIndex((i,a)=>r.every((l,c)=>e[a+c]===l));return o<0?[]:e.slice(o+r.length)},s=([r,o])=>{if(N(r,"{"))
return r;if(N(o,"("))return r==="defineConfig"?s(o.entries[0]??[]):void 0;if(typeof r!="string"||n.filter(a=>a===r).length!==2)return;const i=t("const",r);return s(i.slice(i.indexOf("=")+1))};return s(
[...t("export","default"),...t("module",".","exports","=")])}function Z(e,n){const t=(e.match(x)??[]).filter(a=>!/^\/[/*]/.test(a));if(t.length===0)return{};const s=q(R("",t.values()).entries.flat(),t),
r=a=>{const[l,...c]=(s&&I(s,a))??[];return c.length===0&&N(l,"{")?l:void 0},o=r(n);if(!o)return;const i={};for(const a of m){const l=["e2e","component"].flatMap(y=>r(y)?.entries??[]).filter(([y])=>K(y)===
a);if(t.filter(y=>K(y)===a).length>l.length)return;const c=I(o,a);if(c?.length!==0&&(i[a]=c&&G(c),!i[a]&&(c??a==="specPattern")))return}return i}const ie={"reporter.cjs":`// Cypress takes one Mocha re\
porter, so this one also does the work of the default: it lists tests and failures.
'use strict';
const { appendFileSync } = require('node:fs');
const path = require('node:path');
const { textOf } = require('../../../plugin/runtime/shared.cjs');

/** @param {import('../../mocha/plugin/internals.js').MochaRunner & NodeJS.EventEmitter} runner */
module.exports = function (runner) {
  const { SHARDWISE_JOURNAL: journal = '', SHARDWISE_PROJECT: project = '' } = process.env;
  /** @param {import('../../../plugin/protocol.js').PluginEvent} event */
  const note = (event) => appendFileSync(journal, \`\${JSON.stringify(event)}\\n\`);
  const started = Date.now();
  /** @type {string[]} */
  const failures = [];
  // Only the root suite knows its spec, and only once it has begun.
  let file = '';
  runner.on('suite', (suite) => {
    if (file !== '' || !suite.file) return;
    file = path.resolve(project, suite.file);
    note({ type: 'start', file });
  });
  /** @type {(outcome: 'passed' | 'failed' | 'skipped', mark: string) => (test: import('../../mocha/plugin/internals.js').MochaTest, error?: unknown) => void} */
  const report = (outcome, mark) => (test, error) => {
    const [name, message] = [test.fullTitle(), textOf(error)];
    console.log(\`  \${mark} \${name}\${test.duration ? \` (\${test.duration}ms)\` : ''}\`);
    if (outcome === 'failed') failures.push(\`\${name}\\n\${message}\`);
    note({ type: 'test', file, name, seconds: (test.duration ?? 0) / 1000, outcome, message });
  };
  runner.on('pass', report('passed', '\\u2713'));
  runner.on('fail', report('failed', '\\u2717'));
  runner.on('pending', report('skipped', '-'));
  runner.on('end', () => {
    failures.forEach((failure, index) => console.log(\`\\n  \${index + 1}) \${failure}\`));
    note({ type: 'end', file, seconds: (Date.now() - started) / 1000 });
  });
};
`},D=["--spec","-s"],z=["ts","mts","cts","js","mjs","cjs"].map(e=>`cypress.config.${e}`),U={e2e:"cypress/e2e/**/*.cy.{js,jsx,ts,tsx}",component:"**/*.cy.{js,jsx,ts,tsx}"},te=()=>`Cypress's specPattern\
 is computed, imported or set outside its configuration file, so the plan may lack specs. Set ${(0,M.uK)("tests")} to the same globs where the plan is made.`;function se(e,n){const t=p().resolve(e,(0,f.
sm)(n,"--project","-P").at(-1)??"."),s=(0,f.sm)(n,"--config-file","-C");return{folder:t,config:(0,g.o$)((0,g.FX)(t,s.length>0?s:z)??"")}}function ee(e,n){const t=(0,f.TD)(n),s=(0,f.sm)(t,...D).flatMap(
_=>_.split(/,(?![^{]*\})/)),{folder:r,config:o}=se(e,t),i=(0,f.Kz)(t,"--component")?"component":"e2e",a=Z(o,i),l=a?.specPattern??[U[i]],y=[...(i==="e2e"?[]:Z(o,"e2e")?.specPattern??[U.e2e]).filter(_=>!_.
startsWith("!")),...(a?.excludeSpecPattern??[]).map(_=>_.includes("/")?_:`**/${_}`)].map(_=>`!${_}`),w=[...s.length>0?[]:l,...y].map(_=>_.replace(/^(!?)(?:\.\/)?(.*)/,(F,ne,X)=>ne+(0,g.hG)(e,r,X))),b=[
...Object.keys({...process.env,...n?.env}),...n?.head??[]],T=(0,f.sm)(t,"--config","-c").some(_=>/specPattern/i.test(_))||b.some(_=>/^CYPRESS_(exclude_?)?spec_?pattern\b/i.test(_));return{patterns:[...s,
...w],sure:s.length>0||a!==void 0&&!T}}function re(e){return e.length===0?[]:["--spec",e.map(n=>(0,h.qx)((0,g.Iq)(n).replaceAll(",","?"))).join(",")]}const oe=(e,n)=>e==="cypress"&&n[0]==="run",ae={name:"\
cypress",files:ie},B={title:"Cypress",recognises:oe,ownSharding:["--parallel"],async discover({root:e,userListed:n,command:t,glob:s,log:r}){if(n)return{ids:[...n],listedBy:"user"};const{patterns:o,sure:i}=ee(
e,t);return i||r.warn(te()),{ids:await s(o),listedBy:"defaults"}},testArgs:re,plugin:ae,skipsAfterFailure:!0,async survey(e){const{root:n,scratch:t,userListed:s}=e,r=(0,f.Kz)(e.command.scriptArgs,...D)?
(0,L.yO)(e.command,"specs"):e.command,o=(0,f.TD)(r),{patterns:i,sure:a}=ee(n,r);if(!a&&!s)throw new j.HR(te());const{folder:l,config:c}=se(n,o),y=(0,f.Kz)(o,"--reporter","-r")||/\breporter\b/.test([c,
...(0,f.sm)(o,"--config","-c")].join()),w=["--reporter",(0,E.TH)(l,p().join((0,u.yS)(e.home,ae),"reporter.cjs"))],b=[...r.head,...(0,f.Ut)(r.args,D,()=>{})],T=_=>{const F=e.nextNumber(),ne={...r.env,...F>
0&&{CYPRESS_trashAssetsBeforeRuns:"false"}},X=[...b,...re(_.map(({id:ue})=>ue))];if(y)return{words:X,env:ne,tasks:_};const le=p().join(t,`${F}.jsonl`);return{words:[...X,...w],env:{...ne,SHARDWISE_JOURNAL:le,
SHARDWISE_PROJECT:l},tasks:_,results:()=>(0,O.Un)((0,O.a0)(le),ue=>(0,E.TH)(n,ue))}};return{found:s&&!(0,f.Kz)(o,...D)?e.allIds:await(0,g.hT)(n,i),launch:_=>(0,P.X)(_,({id:F})=>[(0,g.Iq)(F)],[...b,...w]).
map(T)}}};var $=d(3024),Y=d(3108);function V(e,n){const t=n.filter(s=>(0,E.I)(s)==="file");return t.length===0?[]:(0,Y.o)(t,{ids:e.allIds,root:e.root},e.log).items}var A=d(4555),H=d(1609),J=d(680);const de=1e3;
function ce(e,n){const t=new Map;for(const s of new Set(e)){const r=s.length>de?void 0:n(s);r!==void 0&&(0,J.B)(t,r,s)}return[...t.values()]}const he=/\bdescribe\b[\w.]*\s*\(\s*(?:(['"`])((?:(?!\1|\$\{)[^\\\n])+)\1\s*,)?/g;
function we(e,n){const t=i=>e.lastIndexOf(`
`,i)+1,s=i=>e.slice(t(i),i+1).search(/\S/),r=[...e.matchAll(he)].filter(i=>!i[0].startsWith("describe.configure")),o=[];for(const{index:i}of e.matchAll(n)){const a=r.findLast(l=>l.index<=i&&(t(l.index)===
t(i)||s(l.index)<s(i)));if(a?.[2]===void 0)return;o.push(a[2])}return o}function Je(e,n,t){const s=`${t}${e}`,r=n.flatMap(o=>{const i=s.indexOf(`${t}${o}${t}`);return i<0?[]:[i+o.length]});return e.slice(
0,Math.min(e.length,...r))}const et=new RegExp("^--?(test\\.)?(C|p|o|asmflags|buildmode|compiler|gccgoflags|gcflags|installsuffix|ldflags|mod|modfile|overlay|pgo|pkgdir|tags|toolexec|exec|vet|bench|ben\
chtime|count|covermode|coverpkg|cpu|fuzz|fuzztime|fuzzminimizetime|list|parallel|run|skip|shuffle|timeout|outputdir|trace|(block|cover|cpu|mem|mutex)profile|(block|mem)profilerate|mutexprofilefraction\
)$");function me(...e){return e.flatMap(n=>[`-${n}`,`--${n}`,`-test.${n}`,`--test.${n}`])}function Ye(e){const n=e.head.some(w=>(0,g.oQ)(w)==="gotestsum"),t=n?"--":"test",s=[...e.scriptArgs,...e.args],
r=s.includes(t)?s.indexOf(t)+1:n?s.length:0,o=[...e.head,...s.slice(0,r),...n&&!s.includes(t)?[t]:[]],i=s.slice(r);let a=0;for(;i[a]?.startsWith("-")&&!/^--?args$/.test(i[a]??"");)a+=et.test(i[a]??"")?
2:1;let l=a;for(;l<i.length&&!i[l]?.startsWith("-");)l++;const c=[...i.slice(a,l),...(0,f.sm)(s.slice(0,r),"--packages").flatMap(w=>w.split(" "))],y=n&&c.length===0&&i.length===0?["./..."]:c;return{head:o,
packages:y,flags:[...i.slice(0,a),...i.slice(l)]}}var ye=d(7934),nt=d(6711);const tt=ye.Ikc({Action:ye.YjP(),Package:ye.lqM(ye.YjP()),Test:ye.lqM(ye.YjP()),Output:ye.lqM(ye.YjP())});function st(e){try{
return ye.qgA(tt,JSON.parse(e))}catch{return}}function Xe(e){const n=new Set(e.filter(({Action:t})=>t==="pass"||t==="skip").map(({Test:t})=>t));for(const{Action:t,Test:s}of e)t==="fail"&&n.delete(s);return e.
filter(({Test:t,Output:s=""})=>!n.has(t)&&!/^=== (RUN|PAUSE|CONT|NAME) /.test(s)).map(({Output:t=""})=>t).join("")}function rt(){const e=new Map,n=new Set;return{hear({Action:t,Package:s="",Test:r,Output:o}){
if((0,nt.QR)(o)&&n.add(s),r===void 0||t!=="pass"&&t!=="fail")return;const i=e.get(s)??{failed:[],passed:[]};e.set(s,i),i[t==="pass"?"passed":"failed"].push(r)},byPackage:()=>new Map([...e].filter(([t])=>!n.
has(t)))}}function ot(e,n,t,s){const r=(0,$.openSync)(e,"w"),o=new Map;return{line(i){(0,$.writeSync)(r,`${i}
`);const a=st(i);if(a&&s(a),!a||n==="json")t(`${i}
`);else if(n==="verbose"||a.Package===void 0)t(a.Output??"");else if(a.Test===void 0&&["pass","skip","fail"].includes(a.Action)){const l=o.get(a.Package)??[];o.delete(a.Package),t(a.Action==="fail"?Xe(
l):l.findLast(({Output:c})=>c)?.Output??"")}else o.has(a.Package)?o.get(a.Package)?.push(a):o.set(a.Package,[a])},close(){for(const i of o.values())t(Xe(i));(0,$.closeSync)(r)}}}var xe=d(6552);const it=/^(Test|Example|Fuzz)[\p{L}\p{N}_]*$/u,
at=/\bfunc(?=(?:\s|\/\*[^]*?\*\/|\/\/.*\n)+((?:Test|Example|Fuzz)[\p{L}\p{N}_]*))/gu,lt="{{.Dir}}	{{.ImportPath}}	{{len .TestGoFiles}}{{len .XTestGoFiles}}	{{.IgnoredGoFiles}}	{{.Match}}	{{with .Error\
}}{{.Err}}{{end}}";function Ee(e,n){const t=(0,E.TH)(e,n);return t===""?".":t.startsWith("..")?t:`./${t}`}function Ie(e,n){return n.startsWith("-")||(0,E.I)(p().resolve(e,n))==="directory"?Ee(e,n):n}function Qe(e,n){
const t=(0,E.TH)(e,n).split("/").filter(Boolean);return t.some((s,r)=>(0,E.I)(p().join(e,...t.slice(0,r+1),"go.mod")))}async function Ze(e,n,t,{go:s="go",env:r}){const o=[...["tags","mod","modfile","o\
verlay"].flatMap(w=>(0,f.sm)(t,...me(w)).map(b=>`-${w}=${b}`)),...t.filter(w=>/^--?(race|msan|asan)$/.test(w))],i=[s,"list","-e","-find","-f",lt,...o,...n.length>0?n:["./..."]],a=await(0,xe.k)({words:i,
env:r},e);if(!a?.ok)return{faults:[]};const l=a.stdout.split(/\r?\n/).map(w=>w.split("	")),c=l.flatMap(([w,b="",T,_=""])=>w?[{id:Ee(e,w),importPath:b,hasTests:T!=="00",hasTaggedTests:_.includes("_test\
.go")}]:[]),y=l.flatMap(([w,b="",T,,_="",F])=>F&&(!w||T==="00"&&!_.includes("..."))?[{pattern:_.slice(1,-1)||b,reason:F}]:[]);return{packages:c.length>0?c:void 0,faults:y}}function ct(e){const t=(0,$.
readdirSync)(e).filter(s=>s.endsWith("_test.go")).map(s=>(0,g.o$)(p().join(e,s)));return(0,g.Cc)(t.flatMap(s=>[...s.matchAll(at)].map(r=>r[1]??"")))}var dt=d(6197);const ft={failed:[],passed:[]};function en(e){
return/^\^([\p{L}\p{N}_]+)\$(\/[^|]*)?$/u.exec((0,f.sm)(e,...me("run")).at(-1)??"")?.[1]}function ut(e){const n=(0,f.Ut)(e,me("run","coverprofile"),()=>{}),t=Object.entries(process.env).sort(([s],[r])=>(0,h.
UD)(s,r));return(0,dt.br)(JSON.stringify([n,t]))}function pt({root:e,allIds:n},t,s,r){const[o,i]=[ut(t),en(t)],a=(0,f.Kz)(t,...me("failfast"))?[]:[...r].filter(([,{failed:y}])=>i!==void 0||y.length>0),
l=(0,Y.G)(a.map(([y])=>y),{ids:n,root:e}),c=new Map(a.map(([y,w])=>[l.get(y),w]));return s.map(({id:y})=>{const{failed:w,passed:b}=c.get(y)??ft;return{type:"try",file:p().resolve(e,y),settings:o,only:i,
failed:w,passed:i===void 0?[]:b}})}const ht={GOPROXY:"off",GOTOOLCHAIN:"local"},nn=me("coverprofile");async function mt(e,n){const{root:t,allIds:s}=e,r=n.head.find(T=>(0,g.oQ)(T)==="go"),o=n.packages.
length===0&&e.open?["."]:n.packages,{packages:i,faults:a}=await Ze(t,o,n.flags,{go:r}),[l]=a;if(l&&n.packages.length>0)throw new j.eb(`The command names "${l.pattern}", which Go cannot test (${l.reason}\
). Correct the path or remove it.`);const c=new Map(s.map(T=>[Ie(t,T),T])),y=new Map([...c].map(([T,_])=>[_,p().resolve(t,T)]));if(!i)return{found:[...s],folders:y};const w=i.flatMap(({id:T,importPath:_,
hasTests:F})=>{const ne=c.get(T)??c.get(_);return y.set(ne??T,p().resolve(t,T)),ne??(F?T:[])}),b=T=>Qe(t,T)||(0,E.I)(y.get(T)??"")!=="directory";return{found:[...w,...e.userListed&&n.packages.length===
0?s.filter(b):[]],folders:y}}function gt(e,{flags:n},t){const s=[...n,...(process.env.GOFLAGS??"").split(" ")];if(!(0,f.Kz)(s,...me("run","bench","fuzz")))return e;const r=en(n);return r===void 0?(0,H.
oG)(e,"The command has its own -run, -bench or -fuzz",t):e.filter(({only:o,except:i})=>o?.includes(r)??!i?.includes(r)).map(({id:o})=>({id:o}))}function yt(e,n,t,s){const r=(0,P.X)(n.filter(i=>!(0,H.mt)(
i)),({id:i})=>[`./${i}`],s),o=n.filter(H.mt).flatMap(i=>{const a=t.get(i.id)??"";if((0,E.I)(a)!=="directory")return(0,H.oG)([i],"Its source was not found",e.log).map(w=>({tasks:[w]}));const l=new Set(
i.except),c=i.only??ct(a).filter(w=>!l.has(w)),y=(0,P.X)(c,w=>[w],[...s,i.id]);return(y.length>0?y:[[]]).map(w=>({tasks:[i],names:w}))});return[...r.map(i=>({tasks:i})),...o]}function wt(e,{head:n,flags:t},s,r){
const o=p().join(e.scratch,`${r}.jsonl`),i=[...s.tasks.map(({id:y})=>Ie(e.root,y)),...s.names?[`-run=^(${s.names.join("|")})$`]:[],...(0,f.Ut)(t,nn,y=>r===0?y:p().join(e.scratch,`${r}.cover`))],a=y=>{
const w=V(e,[o]),b=y===0?[]:s.tasks.filter(({id:T})=>!w.some(_=>_.id===T));return[...w,...b.map(({id:T})=>(0,A.AT)(T,y))]},l=(0,f.Kz)(t,...me("json"))?"json":(0,f.Kz)(t,...me("v","bench"))?"verbose":"\
quiet",c=rt();return{tasks:s.tasks,notes:()=>pt(e,t,s.tasks,c.byPackage()),results:a,words:[...n,...l==="json"?[]:["-json"],...i],output:y=>ot(o,l,y,c.hear)}}function _t(e,{flags:n},t){const s=(0,f.sm)(
n,...nn).at(-1);if(s===void 0)return;const r=p().resolve(e.root,(0,f.sm)(n,...me("outputdir")).at(-1)??".",s);for(let o=1;o<t;o++){const i=(0,g.o$)(p().join(e.scratch,`${o}.cover`));i&&(0,$.appendFileSync)(
r,(0,g.o$)(r)?i.replace(/^mode: .*\n/,""):i)}}const St={title:"Go",signs:/\b(go|GO\)) test\b|\bgotestsum\b|^go \d/m,recognises:(e,n)=>e==="gotestsum"||e==="go"&&n[0]==="test",async discover({root:e,userListed:n,
command:t,glob:s}){const r=y=>Ee(e,p().dirname(y));if(n)return{ids:(0,g.Cc)(n.map(y=>y.endsWith(".go")?r(y):y)),listedBy:"user"};const{packages:o,flags:i}=t?Ye(t):{packages:["./..."],flags:[]},{packages:a}=await Ze(
(0,$.realpathSync)(e),o.length>0?o:["."],i,{env:{...t?.env,...ht}});if(a)return{ids:(0,g.Cc)(a.filter(y=>y.hasTests||y.hasTaggedTests).map(({id:y})=>y)),listedBy:"runner"};const l=await s(["**/*_test.\
go","!**/{testdata,vendor,_*}/**","!**/_*"]),c=(0,E.I)(p().join(e,"go.work"))!==void 0;return{ids:(0,g.Cc)(l.map(r)).filter(y=>c||!Qe(e,y)),listedBy:"defaults"}},testArgs:(e,{root:n})=>e.map(t=>Ie(n,t)),
units:(e,n)=>ce(n,t=>it.test(t)?t:void 0),packageId:Ee,plugin:{name:"go",files:{},catches:{program:"go",subcommand:"test"}},async survey(e){const n=Ye(e.command);if((0,f.Kz)(n.flags,...me("c","list","\
h","help")))return;if((0,f.Kz)(n.flags,"-C"))throw new j.eb(`The command has -C, which hides its packages. Use ${(0,M.uK)("working-directory")} instead.`);const{found:t,folders:s}=await mt(e,n),r={...e,
allIds:[...new Set([...e.allIds,...t])]};let o=0;return{found:t,launch:i=>yt(e,gt(i,n,e.log),s,[...n.head,...n.flags,e.scratch]).map(a=>wt(r,n,a,o++)),finish:()=>{_t(e,n,o)}}}};var vt=d(863),ge=d(3137);
async function tn({root:e,command:n,userListed:t},s,r){const o=(0,$.realpathSync)(e);return(0,vt.h)(async i=>{const a=(0,u.PV)(i),l={own:[],others:[],split:[],toAdd:[],relay:[],open:!1,watching:!1,first:!1,
queue:!1},c=(0,u.wx)(a,[s],{...l,root:o,allIds:t??[],userListed:t!==void 0,listing:!0}),y=await(0,xe.k)({words:r,env:{...n?.env,...(0,ge.T$)(c,n?.env)}},o),w=(0,O.rZ)(p().join(a,"events")).flat().filter(
T=>T.type==="announced");if(w.length===0)return y?.problem??"it did not start";const b=T=>(0,g.Cc)(T.map(_=>(0,E.TH)(o,_)));return{tests:b(w.flatMap(({files:T})=>T)),optional:b(w.flatMap(({optional:T=[]})=>T))}})}
function Me(e,n){return n.map(s=>p().join(e,"node_modules",s)).find(E.I)??(p().dirname(e)===e?void 0:Me(p().dirname(e),n))}async function sn(e,n){const t=Me((0,$.realpathSync)(e.root),n.programs);if(t===
void 0)return;const s=(0,f.TD)(e.command),r=await tn(e,n.plugin,[process.execPath,t,...n.args?.(s)??s]);if(typeof r!="string")return r;e.userListed||e.log.warn(`${n.title} could not list its tests (${r}\
), so its default patterns are used.`)}async function rn(e,n){const{root:t,glob:s,log:r}=e,o=a=>n.patternSettings.test((0,g.o$)(p().join(t,a))),i=(await(0,g.hT)(t,n.configs)).find(o);return i!==void 0&&
Me(t,n.programs)===void 0&&r.warn(`${n.title} is not installed, so its default patterns are used, although ${i} seems to have others. If they miss a test, test-args skips it. Set ${(0,M.uK)("tests")},\
 or install before this step.`),{ids:await s(n.patterns(t)),listedBy:"defaults"}}async function Ne(e,n){if(e.userListed)return{ids:[...e.userListed],listedBy:"user"};const t=await sn(e,n);return t?{ids:t.
tests,listedBy:"runner"}:rn(e,n)}const Tt={"probe.cjs":`// Whatever starts Jest, be it its own command line, react-scripts or a script of the project's, calls \`runCLI\`.
'use strict';
const path = require('node:path');
const { note, setup, textOf } = require('../../../plugin/runtime/shared.cjs');

/** @typedef {{ config?: string, testSequencer?: string, passWithNoTests?: boolean, listTests?: boolean }} Arguments */

const SEQUENCER = path.join(__dirname, 'sequencer.cjs');
/** @type {Arguments} What the user gave, which the sequencer needs in order to find theirs. */
const given = {};

/** @param {import('../../../plugin/runtime/preload.cjs').Lookout} lookout */
function look({ onLoad }) {
  onLoad(/\\/@jest\\/core\\/build\\/(index|jest)\\.js$/, (module) => {
    const core = module.exports;
    /** @type {(argv: Arguments, ...rest: unknown[]) => Promise<unknown>} */
    const runCLI = (argv, ...rest) => {
      Object.assign(given, argv, argv.testSequencer === SEQUENCER && { testSequencer: undefined });
      // A command's own listing is left alone.
      if (argv.listTests && !setup.listing) return core.runCLI({ ...given }, ...rest);
      return core
        .runCLI({ ...argv, testSequencer: SEQUENCER, passWithNoTests: true }, ...rest)
        .catch((/** @type {unknown} */ error) => {
          // A global set-up or teardown has failed.
          note({ type: 'outside', message: textOf(error) });
          throw error;
        });
    };
    module.exports = Object.create(core, { runCLI: { value: runCLI, enumerable: true } });
  });
}

module.exports = { look, given };
`,"queue.cjs":`// Under a queue Jest is given every file, and its runner then starts only those that the shard claims.
'use strict';
const { lazyList } = require('../../../plugin/runtime/lazy.cjs');
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {import('@jest/test-result').Test} Test */
/** @typedef {{ isInterrupted(): boolean }} Watcher */
/** @typedef {{ _globalConfig: { maxWorkers: number }, runTests(tests: Test[], watcher: Watcher, ...rest: unknown[]): unknown }} Runner */

const OWN_RUNNER = /[\\\\/]jest-runner[\\\\/]build[\\\\/]/;

/** @type {Map<Runner, Runner['runTests']>} */
const originals = new Map();

/**
 * @param {string} file
 * @returns {Runner}
 */
function prototypeOf(file) {
  try {
    const exported = require(file);
    return (exported.default ?? exported).prototype;
  } catch {
    return shard.refuse(\`Jest's runner \${file} is no CommonJS module, so it cannot be given batches. Turn queue off.\`);
  }
}

/**
 * @param {Test[]} all
 * @param {(tests: Test[]) => Test[]} pick Gives those of the current batch.
 */
exports.runClaimed = (all, pick) => {
  const [file = '', other] = new Set(all.map(({ context }) => context.config.runner));
  // Jest gives its runners their files one after the other, so the first would claim the work of all.
  if (other)
    shard.refuse(
      "Jest's projects have different runners, which cannot share a queue. Give each its own command and name, or turn queue off.",
    );
  const prototype = prototypeOf(file);
  const runTests = originals.get(prototype) ?? prototype.runTests;
  originals.set(prototype, runTests);
  prototype.runTests = async function (tests, watcher, ...rest) {
    // A test may start Jest in this process.
    prototype.runTests = runTests;
    const nextBatch = async () => (!watcher.isInterrupted() && (await shard.nextBatch()) ? pick(tests) : undefined);
    if (OWN_RUNNER.test(file))
      return runTests.call(this, lazyList(tests, this._globalConfig.maxWorkers, nextBatch), watcher, ...rest);
    for (let batch; (batch = await nextBatch());)
      if (batch.length > 0) await runTests.call(this, batch, watcher, ...rest);
    return undefined;
  };
};
`,"sequencer.cjs":`// A test sequencer is the one public hook that is handed all of Jest's files and decides which run, in what order.
'use strict';
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const shard = require('../../../plugin/runtime/shared.cjs');
const { given } = require('./probe.cjs');
const { runClaimed } = require('./queue.cjs');

/** @typedef {import('@jest/test-result').Test} Test */
/** @typedef {import('@jest/test-result').TestResult} TestResult */
/** @typedef {import('@jest/test-sequencer').TestSequencerOptions} Options */
/** @typedef {{ displacedTestRunner: string, shardwisePart?: Parameters<typeof shard.patternOf>[0] }} OwnConfig */

const fromJest = createRequire(shard.loaded(/\\/@jest\\/core\\/build\\//) ?? __filename);
/** @type {typeof import('@jest/test-sequencer').default} */
const Sequencer = createRequire(fromJest.resolve('jest-config'))('@jest/test-sequencer').default;

/**
 * The sequencer that ours displaced, if the user has one.
 * @param {Options} options
 * @returns {Promise<InstanceType<typeof Sequencer> | undefined>}
 */
async function usersSequencer(options) {
  const config = given.config ?? /\\n(?:--config|-c)[=\\n](.*)/.exec(process.argv.join('\\n'))?.[1];
  const initial = await fromJest('jest-config')
    .readInitialOptions?.(config)
    .catch(() => undefined);
  const name = given.testSequencer ?? initial?.config.testSequencer;
  if (!name) return undefined;
  const rootDir = initial?.config.rootDir ?? process.cwd();
  const file = createRequire(path.join(rootDir, 'package.json')).resolve(name.replace('<rootDir>', rootDir));
  const { default: exported } = await import(pathToFileURL(file).href);
  return new (exported.default ?? exported)(options);
}

/**
 * Whether any of these files, or of their set-up files, asks for retries.
 * @param {Test[]} tests
 */
function mayRetry(tests) {
  const files = new Set(tests.flatMap((test) => [test.path, ...test.context.config.setupFilesAfterEnv]));
  return [...files].some((file) => readFileSync(file, 'utf8').includes('retryTimes'));
}

/**
 * A name pattern holds for all files of a run, so a part gets a testRunner that passes on a pattern of its own.
 * @param {Test} test
 * @param {boolean} watchesErrors
 */
function narrowed(test, watchesErrors) {
  const shardwisePart = shard.partOf(test.path);
  if (!shardwisePart && !watchesErrors) return test;
  const { config } = test.context;
  const swapped = {
    ...config,
    testRunner: path.join(__dirname, 'test-runner.cjs'),
    displacedTestRunner: config.testRunner,
    shardwisePart,
  };
  return { ...test, context: { ...test.context, config: swapped } };
}

const recorded = new WeakSet();

/** @param {TestResult & { shardwiseErrors?: [string, string][] }} result */
function recordResult(result) {
  if (recorded.has(result)) return;
  recorded.add(result);
  const file = result.testFilePath;
  const errors = new Map(result.shardwiseErrors);
  for (const {
    fullName: name,
    duration,
    status,
    failureMessages,
    invocations = 1,
    retryReasons,
  } of result.testResults) {
    const outcome = status === 'passed' || status === 'failed' ? status : 'skipped';
    // Jest may retry a whole block, and with it tests that had passed.
    const first = retryReasons?.[0] ?? (result.shardwiseErrors ? errors.get(name) : '');
    const flaky = invocations > 1 ? first : undefined;
    shard.note({
      type: 'test',
      file,
      name,
      seconds: (duration ?? 0) / 1000,
      outcome,
      message: failureMessages[0],
      flaky,
    });
  }
  if (result.testExecError)
    shard.note({ type: 'error', file, message: result.failureMessage || shard.textOf(result.testExecError) });
  else
    shard.noteNames(
      file,
      result.testResults.map(({ fullName }) => fullName),
    );
  shard.note({ type: 'end', file, seconds: (result.perfStats.end - result.perfStats.start) / 1000 });
}

/** Under a queue, Jest's own count has the files of every batch. */
let handedOver = 0;

// A --reporters option would displace the user's. The summary reporter hears of each file, also if Jest bails or dies.
Object.assign(fromJest('@jest/reporters').SummaryReporter.prototype, {
  onTestStart: (/** @type {Test} */ test) => shard.note({ type: 'start', file: test.path }),
  /** @type {(test: Test, result: TestResult, total: { numTotalTestSuites: number }) => void} */
  onTestResult: (_, result, total) => {
    total.numTotalTestSuites = handedOver;
    recordResult(result);
  },
});

module.exports = class extends Sequencer {
  /** @param {Options} options */
  constructor(options) {
    super(options);
    this.options = options;
  }

  /**
   * Jest's last word, also in runs without the summary reporter.
   * @override
   * @param {Test[]} tests
   * @param {import('@jest/test-result').AggregatedResult} results
   */
  cacheResults(tests, results) {
    results.testResults.forEach(recordResult);
    results.numTotalTestSuites = handedOver;
    shard.note({ type: 'done' });
    super.cacheResults(tests, results);
  }

  /** @override */
  shard() {
    shard.refuseSharding('Jest');
    return [];
  }

  /**
   * @override
   * @param {Test[]} tests
   */
  async sort(tests) {
    const users = await usersSequencer(this.options);
    const all = await (users ? users.sort(tests) : super.sort(tests));
    const { batches } = shard.announce(
      'jest',
      all.map((test) => test.path),
    );
    /** @param {Test[]} some */
    const own = (some) =>
      users ? some.filter((test) => shard.isOwn(test.path)) : shard.own(some, (test) => test.path);
    const candidates = own(all);
    const watchesErrors = mayRetry(candidates);
    /** @param {Test[]} some */
    const pick = (some) =>
      own(some).map((test) => {
        handedOver++;
        shard.note({ type: 'due', file: test.path });
        return narrowed(test, watchesErrors);
      });
    handedOver = 0;
    if (!batches || candidates.length === 0) return pick(candidates);
    runClaimed(candidates, pick);
    return candidates;
  }
};
`,"test-runner.cjs":`// Stands in for Jest's test runner in a file that needs a name pattern of its own, or whose tests may be retried.
'use strict';
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {{ name: string, parent?: Block }} Block */
/** @typedef {{ name: string, test?: Block & { errors: unknown[] } }} CircusEvent */
/** @typedef {{ handleTestEvent?: (event: CircusEvent, state: unknown) => unknown }} Environment */

/** @type {(block: Block) => string[]} The topmost block has no title. */
const titlesOf = ({ name, parent }) => (parent ? [...titlesOf(parent), name] : []);

/**
 * Jest forgets why a test failed as it retries it.
 * @param {Environment} environment
 */
function watchErrors(environment) {
  /** @type {Map<string, string>} */
  const errors = new Map();
  const { handleTestEvent } = environment;
  environment.handleTestEvent = (event, state) => {
    const [error] = event.name === 'test_done' ? (event.test?.errors.flat() ?? []) : [];
    const name = event.test && error ? titlesOf(event.test).join(' ') : undefined;
    if (name !== undefined && !errors.has(name)) errors.set(name, shard.textOf(error));
    return handleTestEvent?.call(environment, event, state);
  };
  return errors;
}

/** @type {(globalConfig: { testNamePattern?: string }, config: import('./sequencer.cjs').OwnConfig, environment: Environment, ...rest: unknown[]) => Promise<object>} */
module.exports = async (globalConfig, config, environment, ...rest) => {
  const runner = require(config.displacedTestRunner);
  const { shardwisePart: part } = config;
  const own = part
    ? { ...globalConfig, testNamePattern: shard.patternOf(part, globalConfig.testNamePattern) }
    : globalConfig;
  const errors = watchErrors(environment);
  const result = await (runner.default ?? runner)(own, config, environment, ...rest);
  return Object.assign(result, { shardwiseErrors: [...errors] });
};
`},on="{js,jsx,ts,tsx,mjs,cjs,mts,cts}",kt=["--testSequencer","--test-sequencer"],an={name:"jest",files:Tt,options:(e,n)=>(0,f.Kz)(n,...kt)?[]:[`--testSequencer=${p().join(e,"sequencer.cjs")}`,"--pass\
WithNoTests"],restores:ge.sP},bt=(e,n)=>e==="jest"||["react-scripts","craco"].includes(e)&&n[0]==="test",xt={title:"Jest",programs:["jest/bin/jest.js"],plugin:an,patterns:()=>[`**/__tests__/**/*.${on}`,
`**/{,*.}{spec,test}.${on}`],configs:["jest.config.*","package.json"],patternSettings:/\btest(Match|Regex)\b/,args:e=>e[0]==="test"?e.slice(1):e},Et={title:"Jest",signs:/\bjest\b/,recognises:bt,ownSharding:[
"--shard"],maySelectNothing:["--passWithNoTests","--pass-with-no-tests","-o","--onlyChanged","--only-changed","--changedSince","--lastCommit"],discover:e=>Ne(e,xt),testArgs:e=>e.length===0?[]:["--runT\
estsByPath",...e.map(n=>p().isAbsolute(n)?n:`./${n}`)],units:(e,n)=>ce(n,t=>t.toUpperCase()),plugin:an,staysUp:!0};function Fe(e){return[`**/src/${e}/**/*.{java,kt,scala,groovy}`,`!**/src/${e}/resourc\
es/**`]}const ln=Fe("test"),De=/\.(java|kt|scala|groovy)$/,Ot=/"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\*[^]*?\*\/|\/\/.*/g,jt=/@(?!Override|Suppress)\w|\b(extends|implements)\b|\b(class|object)\b[^{]*:/,
cn=/^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;function _e(e,n){const t=De.test(n)?fn(Oe(e,n),n):[n],s=t.find(r=>!cn.test(r));if(s!==void 0)throw new j.HR(`The item ${n} gives ${s}, whi\
ch is no class name. Leave it out of tests, or list classes in items-file.`);return t}function dn(e,n,t){const s=t.test((0,g.o$)(p().resolve(e,n)));return _e(e,n).flatMap(r=>s?[r,`${r}$*`]:[r])}function Pt(e,n){
return fn(Oe(e,n),n).filter(t=>cn.test(t))}function fn(e,n){const t=[...e.matchAll(/^\s*package\s+(?!object\b)([\p{L}\p{N}_$.`]+)/gmu)].map(l=>l[1]?.replaceAll("`","")),s=e===""?/(?:^|\/)(?:java|kotlin|scala|groovy)\/(.+)\//.
exec(n)?.[1]?.split("/"):void 0,r=new Set;let o=0;const i=/\bpackage\s+[\w.]+\s*\{|[{}]|^(?![ \t]).*?(?<![.:])\b(?:class|object)\s+([\p{L}_][\p{L}\p{N}_$]*)|(?<![.:])\bclass\s+([\p{L}_][\p{L}\p{N}_$]*)/gmu,
a=n.endsWith(".scala")&&!/\bpackage\s+[\w.]+\s*\{/.test(e);for(const[l,c,y]of e.matchAll(i)){const w=c??(a?void 0:y);w!==void 0&&o<=0&&r.add(w),l.startsWith("package")||(o+=l.split("{").length-l.split(
"}").length)}return(r.size===0||n.endsWith(".java"))&&r.add(p().basename(n).replace(De,"").replace(/[^\p{L}\p{N}_$]|^\d/gu,"_")),[...r].map(l=>[...s??t,l].join("."))}function Oe(e,n){return(0,g.o$)(p().
resolve(e,n)).replace(Ot," ")}async function un({root:e,userListed:n,glob:t},s=ln){if(n)return{ids:[...n],listedBy:"user"};const r=o=>/(Tests?|Spec|Suite)\.\w+$/.test(o)||jt.test(Oe(e,o));return{ids:(await t(
s)).filter(r),listedBy:"defaults"}}function Rt(e,n){const t=Oe(e,n);return De.test(n)&&t!==""&&(/^(public )?abstract class\b/m.test(t)||!/Test|Spec|Suite|Propert/.test(t))}const $t={"shardwise.gradle":`\
// Narrows every Test task to this shard's classes, and writes down what each one saw and ran.
// It uses classes and no closures, since the configuration cache stores only those.
import groovy.json.JsonOutput

class ShardwiseFiles {
    static synchronized void append(String folder, String name, String line) {
        new File(folder, name).append(line + '\\n', 'UTF-8')
    }

    static void note(String folder, Map event) {
        append(folder, 'journal.jsonl', JsonOutput.toJson(event))
    }
}

/** Matches the class files that do not run here. It adds to the build's own filters, where \`--tests\` would replace some. */
class ShardwiseExclusion implements org.gradle.api.specs.Spec<FileTreeElement> {
    String folder
    String task
    transient Map<String, String> roles
    transient Set<String> seen

    synchronized boolean isSatisfiedBy(FileTreeElement element) {
        if (element.directory || !element.path.endsWith('.class')) return false
        if (roles == null) {
            roles = new HashMap()
            seen = new HashSet()
            for (String line : new File(folder, 'classes.txt').readLines('UTF-8')) roles.put(line.substring(1), line.take(1))
        }
        String name = element.path.substring(0, element.path.length() - '.class'.length()).replace('/', '.')
        while (!roles.containsKey(name) && name.contains('$')) name = name.substring(0, name.lastIndexOf('$'))
        if (seen.add(name)) ShardwiseFiles.append(folder, 'seen.txt', task + '\\t' + name)
        return (roles.get(name) ?: roles.get('*')) == '-'
    }
}

/** In its events, \`file\` is the outermost class. That is the one that Gradle started, also for a suite's members. */
class ShardwiseListener implements TestListener {
    String folder

    static TestDescriptor outermostClass(TestDescriptor test) {
        TestDescriptor found = null
        for (TestDescriptor at = test; at != null; at = at.parent) if (at.className != null) found = at
        return found
    }

    static boolean isWorker(TestDescriptor suite) {
        return suite.className == null && suite.parent != null && suite.parent.parent == null
    }

    static boolean isOutermostClass(TestDescriptor suite) {
        return suite.className != null && outermostClass(suite.parent) == null
    }

    void beforeSuite(TestDescriptor suite) {
        if (isWorker(suite)) ShardwiseFiles.note(folder, [type: 'announced', files: []])
        if (isOutermostClass(suite)) ShardwiseFiles.note(folder, [type: 'start', file: suite.className])
    }

    void afterSuite(TestDescriptor suite, TestResult result) {
        // Gradle calls a worker skipped if it ended early.
        if (isWorker(suite) && result.resultType != TestResult.ResultType.SKIPPED) ShardwiseFiles.note(folder, [type: 'done'])
        if (isOutermostClass(suite)) {
            ShardwiseFiles.note(folder, [type: 'end', file: suite.className, seconds: (result.endTime - result.startTime) / 1000])
        }
    }

    void beforeTest(TestDescriptor test) {}

    void afterTest(TestDescriptor test, TestResult result) {
        String file = outermostClass(test)?.className
        if (file == null) return
        String inner = test.className == null || test.className == file ? '' : test.className.replace(file + '$', '') + '.'
        StringWriter trace = new StringWriter()
        result.exception?.printStackTrace(new PrintWriter(trace, true))
        ShardwiseFiles.note(folder, [
            type: 'test',
            file: file,
            name: inner + test.name,
            seconds: (result.endTime - result.startTime) / 1000,
            outcome: [SUCCESS: 'passed', FAILURE: 'failed', SKIPPED: 'skipped'].get(result.resultType.name()),
            message: trace.toString().take(4000),
        ])
    }
}

String folder = initscript.sourceFile.parent

allprojects { project ->
    def narrow = { task ->
        task.exclude(new ShardwiseExclusion(folder: folder, task: task.path))
        task.addTestListener(new ShardwiseListener(folder: folder))
        // An earlier result shows nothing of this run, and a part's result must not be kept for a later one.
        task.outputs.upToDateWhen(org.gradle.api.specs.Specs.satisfyNone())
        task.outputs.doNotCacheIf('A shard runs a part of the tests', org.gradle.api.specs.Specs.satisfyAll())
    }
    def tests = project.tasks.withType(Test)
    if (tests.respondsTo('configureEach')) tests.configureEach(narrow) else tests.all(narrow)
}

gradle.taskGraph.whenReady { graph ->
    for (task in graph.allTasks) {
        if (task instanceof Test) {
            // In a build with several projects, most have none of a shard's classes, which Gradle takes for a mistake.
            task.filter.failOnNoMatchingTests = false
            if (task.hasProperty('failOnNoDiscoveredTests')) task.failOnNoDiscoveredTests.set(false)
        } else if (task.enabled && task.respondsTo('addTestListener')) {
            ShardwiseFiles.append(folder, 'foreign.txt', task.path)
        }
    }
}
`};function je({root:e,allIds:n},t){const s=new Map;for(const l of[...n.filter(c=>!t.has(c)),...t])for(const c of _e(e,l))s.has(c)||s.set(c,l);const r=(0,J.$)([...s.keys()],l=>s.get(l)),o=l=>l.flatMap(
({id:c})=>r.get(c)??[]),i=l=>{const c=new Set(o(l));return[...s.keys()].filter(y=>!c.has(y))},a=l=>s.get(l)??(l.includes("$")?a(l.slice(0,l.lastIndexOf("$"))):void 0);return{own:o,others:i,of:a}}function pn(e,n,t,s){
const r=new Set(t),o=n.map(({id:i})=>i).filter(i=>!_e(e,i).some(a=>r.has(a)));if(o.length!==0)throw new j.eb(`The command also ran ${(0,h.XT)(o)}, which this shard was not given. ${s}`)}function hn(e,n){
return new j.eb(`The command ran tests that the plan lacks, and every shard would repeat them: ${(0,h.XT)(e)}. ${n}`)}const Ce="shardwise.gradle",At=/^(-[xpI]|--exclude-task|--project-dir|--init-script)$/;
function It(e){const n=(0,f.sj)(e,At).paths.map(s=>s.replace(/.*:/,""));return["test",...n.filter(s=>/^\w+Test$/.test(s)),...n.some(s=>/^(check|build)$/.test(s))?["!(android)Test"]:[]]}function mn({scratch:e},n){
return(0,g.o$)(p().join(e,n)).split(`
`).filter(Boolean)}function Mt(e,n,t,s){const r=mn(e,"foreign.txt");if(r.length>0)throw new j.eb(`Every shard would repeat ${(0,h.XT)(r)}, since only tasks of the type Test can be sharded. Leave each \
out with -x, and run it in a job of its own.`);const i=(0,g.Cc)(s.flatMap(b=>b.type==="test"?[b.file]:[])).filter(b=>n.of(b)===void 0);if(i.length>0)throw hn(i,`Set ${(0,M.uK)("tests")} to globs for t\
he sources of every test set that the command runs.`);const a=b=>s.filter(T=>T.type===b).length;if(a("announced")>a("done"))throw new j.HR("Gradle passed, but a test process ended early, so tests may \
not have run. Look for a test that calls System.exit.");const l=mn(e,"seen.txt").map(b=>b.split("	"));if(l.length===0)throw new j.HR("Gradle passed, but no Test task looked at any class, so nothing sh\
ows that this shard's tests ran. Name a test task, as in ./gradlew test, and look for -x, --dry-run or a task that is disabled.");const c=new Set(l.map(([,b])=>b)),y=t.filter(({id:b})=>!_e(e.root,b).some(
T=>c.has(T)));if(y.length>0){const b=`Not run, because no Test task of this command takes them: ${(0,h.XT)(y.map(({id:T})=>T))}.`;(e.userListed?e.log.warn:e.log.info)(b)}const w=[...(0,J.$)(l,([b])=>b)].
flatMap(([b="",T])=>T.some(([,_=""])=>n.of(_)!==void 0)?[]:[b]);e.userListed&&w.length>0&&e.log.warn(`No shard runs ${(0,h.XT)(w)}, since the plan has no class of it. Add its sources to ${(0,M.uK)("te\
sts")}.`)}function gn(e,n,t){const{command:s,scratch:r,userListed:o}=e,i=t?[...n.own(t).map(a=>`+${a}`),...n.others(t).map(a=>`-${a}`),o?"-*":"+*"]:[];for(const a of["journal.jsonl","seen.txt"])(0,$.rmSync)(
p().join(r,a),{force:!0});return(0,$.writeFileSync)(p().join(r,"classes.txt"),i.join(`
`)),(0,$.writeFileSync)(p().join(r,Ce),$t[Ce]),{words:[...s.head,"--init-script",p().join(r,Ce),...s.args],tasks:t??[],results(a){const l=(0,O.a0)(p().join(r,"journal.jsonl")),c=(0,O.Un)(l,n.of);return a!==
0||!t?c:(Mt(e,n,t,l),(0,A.dN)(c,t))}}}const Nt={title:"Gradle",outputs:["**/build/test-results/**/*.xml","**/build/reports/tests/**","**/build/jacoco/*.exec"],skipsAfterFailure:!0,recognises:e=>/^gradlew?$/.
test(e),discover:e=>un(e,It((0,f.TD)(e.command)).flatMap(Fe)),testArgs:(e,{root:n})=>e.flatMap(t=>dn(n,t,/^[ \t]+[\w ]*\bclass\s+\w/m)).flatMap(t=>["--tests",t]),survey(e){if((0,f.Kz)((0,f.TD)(e.command),
"--tests"))throw new j.eb(`The command has --tests, and Shardwise chooses the classes itself. Choose them with ${(0,M.uK)("tests")} where the plan is made.`);return Promise.resolve({found:e.allIds,launch:(n,t)=>n.
length>0?[gn(e,je(e,t),n)]:[],launchAsItIs:()=>[gn(e,je(e,new Set))]})}};var Ft=d(7975);const Dt=/\[INFO\] --- (\S+)/,yn=/^(maven-)?surefire(-plugin)?:.*:test$/,Ct=/^(maven-)?failsafe(-plugin)?:/,Lt=/\[INFO\] (Tests are skipped|No tests to run)\./,
Ut=/\[INFO\] (BUILD FAILURE|Skipping plugin execution \(cached\): surefire)|\[ERROR\].*(Failed to execute goal|forked VM terminated)/,Bt=/\[INFO\] Loaded from the build cache/;function Wt(){let[e,n,t]=[
"",!1,!1];const s={surefire:0,failsafe:0};return{sink:r=>({line(o){r(`${o}
`);const i=(0,Ft.stripVTControlCharacters)(o),a=Dt.exec(i)?.[1];e=a??e;const l=Ct.test(e)?"failsafe":"surefire";a!==void 0&&(yn.test(e)||l==="failsafe")&&s[l]++,Lt.test(i)&&s[l]--,t||=/Tests run: [1-9]/.
test(i),n||=Ut.test(i)||yn.test(e)&&Bt.test(i)},close:()=>{}}),vouches:r=>!n&&(r||!t&&s.surefire>0&&s.surefire+s.failsafe>0)}}async function Pe(e,n){const t=new Map,s=async()=>(await(0,g.hT)(e,n)).map(
r=>p().join(e,r)).filter(r=>{const[o,i]=[t.get(r),(0,$.statSync)(r).mtimeMs];return t.set(r,i),o!==i});return await s(),s}function Le(e){const n=e.split(".");return n.slice(1).map((t,s)=>n.slice(s+1).
join("."))}function Ht(e,n){const t=new Set(n.flatMap(Le));return e.flatMap(s=>{const r=s.replaceAll(".","/");return t.has(s)||!s.includes(".")?[`%regex[${s.replaceAll("$","\\$")}(\\$.*)?.class]`]:[`${r}\
.class`,`${r}$*.class`]})}function qt(e,n){const t=new Set(e),s=n.filter(o=>!t.has(o)&&Le(o).some(i=>t.has(i))),r=e.find(o=>Le(o).some(i=>s.includes(i)));if(r!==void 0)throw new j.HR(`Surefire's -Dtes\
t cannot tell ${r} from the classes whose names it ends with. Run Maven with shardwise run, or rename the class.`);return[...e,...s.flatMap(o=>[`!${o}`,`!${o}$*`])].join(",")}const Kt=/(^|\.)Test[^.]*$|(Tests?|TestCase)$/,
wn=["**/surefire-reports/**/TEST-*.xml","!**/junitreports/**"],Gt=["-Dsurefire.failIfNoSpecifiedTests=false","-DfailIfNoTests=false"],zt=/^(-D|--define=)?(test|surefire\.excludesFile)=/;async function _n(e){
return(await(0,g.hT)(e,["**/pom.xml","!**/{target,src}/**"])).map(t=>(0,g.o$)(p().join(e,t)).replace(/<!--[^]*?-->/g,""))}function Ue(e){return e.flatMap(t=>t.match(/<plugin>[^]*?<\/plugin>/g)??[]).filter(
t=>t.includes("maven-surefire-plugin")).join("")}function Vt(e){const n=/<parent>[^]*?<\/parent>/,t=(i="")=>/<artifactId>\s*([^<\s]*)/.exec(i)?.[1],s=new Set(e.map(i=>t(i.replace(n,"")))),r=e.every(i=>!n.
test(i)||s.has(t(n.exec(i)?.[0]))),o=/<excludes\b/.test(Ue(e))||e.some(i=>i.includes("surefire.excludes"));return r&&!o?["**/*$*"]:[]}function Jt({root:e,command:n},t){const s=(0,g.o$)(p().join(e,".mv\
n","maven.config")).split(/\s+/),r=[...n.head,...n.scriptArgs,...n.args,...s].find(o=>zt.test(o));if(r!==void 0)throw new j.eb(`The command has ${r}, and Shardwise needs that filter for itself. Choose\
 classes with ${(0,M.uK)("tests")} where the plan is made.`);if(/<excludesFile>/.test(Ue(t))||t.some(o=>o.includes("<surefire.excludesFile>")))throw new j.eb("A POM sets Surefire's excludesFile, and S\
hardwise needs that for itself. Move its patterns into <excludes>, or use test-args.")}async function Yt(e,n,t,s){const{root:r,command:o,allIds:i}=e,a=je(e,s),l=a.own(t),y=(await(0,g.hT)(r,Fe("!(main)"))).
flatMap(ue=>Pt(r,ue)).filter(ue=>a.of(ue)===void 0),[w,b]=e.userListed?[y,[]]:[[],y],T=[...Ht([...a.others(t),...w],[...l,...b]),...Vt(n)],_=p().join(e.scratch,"excludes.txt");(0,$.writeFileSync)(_,T.
join(`
`));const[F,ne]=await Promise.all([Pe(r,wn),Pe(r,["**/failsafe-reports/**/TEST-*.xml"])]),X=Wt(),le=[`-Dsurefire.excludesFile=${_}`,"-DfailIfNoTests=false","-Dmaven.build.cache.enabled=false"];return{
words:[...o.head,...o.args,...le],tasks:t,output:X.sink,async results(ue){const pe=await F();if(ue!==0)return V(e,pe);if((await ne()).length>0)throw new j.eb("The command ran Failsafe, whose tests eve\
ry shard would repeat. Add -DskipITs, and run them in a job of their own.");const{items:be,unmatched:Te}=(0,Y.o)(pe,{ids:i,root:r},e.log);if(pn(r,be,l,`Look for Surefire's suiteXmlFiles, test or exclu\
desFile in a POM and remove it, or leave a suite class out of ${(0,M.uK)("tests")}.`),Te.length>0)throw hn(Te,`Set ${(0,M.uK)("tests")} to globs that cover Surefire's includes. For dependenciesToScan,\
 list all classes in ${(0,M.uK)("items-file")}.`);return X.vouches(pe.length>0)?(0,A.dN)(be,t):be}}}const Xt={title:"Maven",outputs:["**/surefire-reports/**"],skipsAfterFailure:!0,recognises:e=>/^mvn[wd]?$/.
test(e),async discover({root:e,userListed:n,glob:t,log:s}){if(n)return{ids:[...n],listedBy:"user"};/<((in|ex)cludes(File)?|suiteXmlFiles|dependenciesToScan)\b/.test(Ue(await _n(e)))&&s.warn(`A POM cho\
oses Surefire's classes itself, so the plan may not hold the right ones. Set ${(0,M.uK)("tests")} to globs that say the same.`);const r=o=>_e(e,o).some(i=>Kt.test(i));return{ids:(await t(ln)).filter(r),
listedBy:"defaults"}},testArgs(e,{root:n,allIds:t}){const s=e.flatMap(o=>dn(n,o,/@Nested\b/)),r=t.flatMap(o=>_e(n,o));return e.length===0?[]:[`-Dtest=${qt(s,r)}`,...Gt]},async survey(e){const n=await _n(
e.root);Jt(e,n);const t=await Pe(e.root,wn),s=[...e.command.head,...e.command.args];return{found:e.allIds,launch:async(r,o)=>r.length>0?[await Yt(e,n,r,o)]:[],launchAsItIs:()=>[{words:s,tasks:[],results:async()=>V(
e,await t())}]}}},Sn=/(?<=^|[\s;+/:])test(?=\s*(;|$))/g,Qt=/(?:(?<=^|[\s;+/])(?:([A-Z]\w*)\s*\/\s*|([\w-]+):)|(?<=^|[\s;+/:]))test(?=\s*(?:;|$))/g,Zt=/\bTest\s*\/\s*(?:\w*[sS]ourceDirector(?:y|ies)|(?:scala|java)Source|sourceGenerators|(?:unmanagedS|s)ources)\b|\b(?:\w*[sS]ourceDirector(?:y|ies)|(?:scala|java)Source|sourceGenerators)\s+in\s+Test\b|\bPlay(?:Scala|Java|Service|MinimalJava)\b/;
function vn(e){return["testOnly",...e].join(" ")}async function es({root:e,allIds:n,userListed:t},s){const r=(0,g.Cc)(s.flatMap(a=>[...a.matchAll(Qt)]).map(([,a,l])=>(a??l??"Test").replace(/^test$/,"T\
est"))),o=r.find(a=>a!=="Test"),i=t&&n.some(a=>!/(^|\/)src\/test\//.test(a));if(o!==void 0&&(r.length>1||!i))throw new j.eb(`The command tests the configuration ${o}, whose classes the plan may lack. \
Give it a command of its own, with its own ${(0,M.uK)("name")} and with ${(0,M.uK)("tests")} set to its sources. If ${o} is a project, write ${o}/Test/test.`);if(!t)for(const a of await(0,g.hT)(e,["**\
/*.sbt","project/*.scala","!**/{target,src}/**"])){const l=Zt.exec((0,g.o$)(p().join(e,a)).replace(/^\s*\/\/.*/gm,""))?.[0];if(l!==void 0)throw new j.eb(`${a} has ${l}, so there may be tests outside s\
rc/test, which the plan lacks. Set ${(0,M.uK)("tests")} to globs for all test sources where the plan is made.`)}}const ns={title:"sbt",outputs:["**/test-reports/*.xml"],skipsAfterFailure:!0,recognises:e=>/^sbt[nx]?$/.
test(e),discover:e=>un(e),testArgs:(e,{root:n})=>e.length===0?[]:[vn(e.flatMap(t=>_e(n,t)))],async survey(e){const{root:n,command:t}=e,{head:s,args:r,scriptArgs:o}=t,i=b=>!b.startsWith("-")&&b.match(Sn)!==
null,a=[...o,...r].find(b=>/\btest(Only|Quick|Full)\b|(^|;)\s*all\s[^;]*\btest\b/.test(b))??o.find(i);if(a!==void 0)throw new j.eb(`The command has "${a}", and Shardwise needs testOnly for itself. Wri\
te it as in: sbt test`);const l=r.some(i)?r:[...r,"test"];await es(e,l.filter(i));const c=b=>[...s,...l.map(T=>i(T)?T.replace(Sn,()=>vn(b)):T)],y=await Pe(n,["**/test-reports/*.xml"]),w=(b,T)=>({words:c(
T),tasks:b,async results(_){const F=V(e,await y());return _!==0?F:(pn(n,F,T,"Look for an alias or a task that runs tests, and name test in its place."),(0,A.dN)(F,F.length>0?b:b.filter(({id:ne})=>Rt(n,
ne))))}});return{found:e.allIds,launch(b,T){const{own:_}=je(e,T),F=b.filter(X=>_([X]).length>0),ne=X=>_([X]).flatMap(le=>[le,le]);return(0,P.X)(F,ne,c([])).map(X=>w(X,_(X)))},launchAsItIs:()=>[{words:[
...s,...l],tasks:[],results:async()=>V(e,await y())}]}}},ts={"shardwise_minitest.rb":`# Whatever starts minitest has loaded all test files by then, as it does unsharded. This narrows what runs of them\
.
module ShardwiseMinitest
  CLASS_FILES = {}.compare_by_identity
  TOP_LABELS = ['<top (required)>', '<main>'].freeze
  # The parallel tests that have no result yet.
  HANDED_OVER = {}
  @entered = false

  class << self
    # Only the outermost run is the suite's. Under RSpec, Rails starts minitest too, with nothing to run.
    def around(reporter, options, &run)
      return yield if @entered || ENV['SHARDWISE_RUBY'] == 'taken'

      @entered = true
      require_relative '../../../plugin/runtime/shardwise'
      Shardwise.remove_marks
      Shardwise::SETUP[:toAdd].each { |file| require file if File.file?(file) && file != Shardwise.real($PROGRAM_NAME) }
      files = all_tests
      return yield if files.empty?

      Shardwise.announce('minitest', files.keys.sort)
      files.each { |file, tests| Shardwise.note_names(file, tests.map { |suite, name| "#{suite}##{name}" }) }
      listener = listener_class.new
      reporter << listener
      result = Shardwise.queue? ? run_claimed(files, listener, &run) : run_own(files, listener, &run)
      listener.came_to_its_end(options)
      result
    end

    def run_own(files, listener)
      listener.expect(narrow(files))
      yield
    end

    # Parallel tests are only handed over, so the next batch is claimed once a worker has none left.
    def run_claimed(files, listener)
      executor = Minitest.parallel_executor
      executor.singleton_class.prepend(Counted)
      workers = executor.respond_to?(:size) ? [executor.size, 1].max : 1
      Shardwise.each_batch do
        own = narrow(files)
        # minitest never runs a serial test beside a parallel one.
        wait_for(0) unless own.all? { |suite, _, _| suite.singleton_class.include?(Minitest::Parallel::Test::ClassMethods) }
        listener.expect(own)
        yield
        wait_for(workers - 1)
      end
    end

    def wait_for(most)
      sleep 0.005 while HANDED_OVER.size > most
    end

    # Each test as a class and a method, by its file.
    def all_tests
      tests = Minitest::Runnable.runnables.flat_map { |suite| suite.runnable_methods.map { |name| [suite, name.to_s] } }
      tests.group_by { |suite, name| file_of(suite, name) }
    end

    # A class may be reopened in several files, and then each has its own methods. A test that is inherited, included
    # or made by a helper belongs to the file that declared the class.
    def file_of(suite, name)
      declared = CLASS_FILES.fetch(suite, $PROGRAM_NAME)
      method = suite.instance_method(name) if suite.method_defined?(name)
      written, = method.source_location if method && method.owner.equal?(suite)
      is_test_file = written && File.basename(written).match?(/\\A(test|spec)_(?!helper)|_(test|spec)\\.rb\\z/)
      (@real ||= Hash.new { |all, file| all[file] = Shardwise.real(file) })[is_test_file ? written : declared]
    end

    # Returns the tests that are left.
    def narrow(files)
      @unwanted = {}.compare_by_identity
      files.flat_map do |file, tests|
        own, others = tests.partition { |suite, name| Shardwise.wants?(file, "#{suite}##{name}") }
        others.each { |suite, name| (@unwanted[suite] ||= {})[name] = true }
        others.map(&:first).uniq.each { |suite| suite.singleton_class.prepend(Narrowed) }
        Shardwise.note(type: 'due', file: file, names: own.map { |suite, name| "#{suite.name}##{name}" }) unless own.empty?
        own.map { |suite, name| [suite, name, file] }
      end
    end

    def wanted(suite, names)
      names.reject { |name| @unwanted[suite]&.key?(name.to_s) }
    end

    def listener_class
      Class.new(Minitest::AbstractReporter) { include Listening }
    end
  end

  module Narrowed
    def runnable_methods
      ShardwiseMinitest.wanted(self, super)
    end
  end

  module Counted
    def <<(job)
      HANDED_OVER[[job[0].name.to_s, job[1].to_s]] = true
      super
    end
  end

  module Listening
    def initialize
      super()
      @files = {}
      @begun = {}
      @recorded = 0
      @ended = false
    end

    # A result names its class only as text, and two \`describe\` blocks may have the same.
    def expect(tests)
      @files = @files.merge(tests.group_by { |suite, name, _| [suite.name.to_s, name] }) { |_, old, new| new + old }
    end

    def prerecord(suite, name)
      _, _, file = @files.fetch([suite.name.to_s, name.to_s], []).find { |own, _, _| own.equal?(suite) }
      return if file.nil? || @begun[[file, suite.name.to_s, name.to_s]]

      @begun[[file, suite.name.to_s, name.to_s]] = true
      Shardwise.note(type: 'start', file: file)
    end

    def record(result)
      key = [(result.respond_to?(:klass) ? result.klass : result.class.name).to_s, result.name.to_s]
      HANDED_OVER.delete(key)
      files = @files.fetch(key, []).map(&:last)
      written = result.respond_to?(:source_location) && Shardwise.real(result.source_location.first)
      file = files.find { |one| @begun[[one, *key]] } || files.find { |one| one == written } || files.first
      return unless file

      @recorded += 1
      Shardwise.note(type: 'start', file: file) unless @begun.delete([file, *key])
      outcome = result.skipped? ? 'skipped' : result.passed? ? 'passed' : 'failed'
      Shardwise.note(type: 'test', file: file, name: key.join('#'), seconds: result.time.to_f, outcome: outcome,
                     message: result.failure&.message, line: Shardwise.line_in(file, result.failure))
      Shardwise.note(type: 'end', file: file, seconds: result.time.to_f)
    end

    def came_to_its_end(options)
      @ended = true
      # minitest fails if a name filter matches nothing, but the matches may be on other shards.
      %i[filter include].each { |name| options.delete(name) } if @recorded.zero?
    end

    def report
      Shardwise.note(type: 'done') if @ended
    end
  end

  module Classes
    def inherited(suite)
      frame = caller_locations.find { |one| TOP_LABELS.include?(one.label) }
      CLASS_FILES[suite] = frame.absolute_path || frame.path if frame
      super
    end
  end

  # The first is minitest 5's name, and the second minitest 6's.
  module Running
    %i[__run run_all_suites].each do |name|
      define_method(name) { |reporter, options| ShardwiseMinitest.around(reporter, options) { super(reporter, options) } }
    end
  end

  Minitest::Runnable.singleton_class.prepend(Classes)
  Minitest.singleton_class.prepend(Running)
end
`,"shardwise_probe.rb":`# RUBYOPT loads this into every Ruby process of the command, before Bundler. It waits for minitest, and tells of
# a runner that has no adapter.
unless ENV['SHARDWISE_RUBY'] == 'taken'
  name_of = Module.instance_method(:name)
  trace = TracePoint.new(:class) do |point|
    next unless name_of.bind(point.self).call == 'Minitest::Runnable'

    trace.disable
    require_relative 'shardwise_minitest'
  end
  # What the command line requires is loaded before this file.
  defined?(Minitest::Runnable) ? require_relative('shardwise_minitest') : trace.enable

  at_exit do
    name = defined?(Test::Unit::AutoRunner) ? 'test-unit' : File.basename($PROGRAM_NAME)[/\\A(cucumber|spinach)\\z/]
    next if name.nil? || ENV['SHARDWISE_RUBY'] == 'taken'

    require_relative '../../../plugin/runtime/shardwise'
    Shardwise.note(type: 'other', name: name)
  end
end
`},ss=["test/**/{*_test,test_*}.rb","spec/**/{*_spec,spec_*}.rb","!**/{test,spec}_helper.rb","!test/{dummy,fixtures}/**"],rs=/\b(i_suck_and_my_tests_are_order_dependent!|test_order|run_order)/,os={title:"\
minitest",recognises:(e,[n=""])=>e==="minitest"||e==="rails"&&/^t(est(:\w+)?)?$/.test(n),signs:/\bminitest\b|\b(Rake|Rails)::TestTask\b|\brails test\b/i,plugin:{name:"minitest",files:ts,marks:e=>[{name:"\
RUBYOPT",entry:`-r${/\s/.test(e)?"":`${e.replaceAll(p().sep,"/")}/`}shardwise_probe`,separator:" "},.../\s/.test(e)?[(0,ge.D2)("RUBYLIB",e)]:[]],namesTests:e=>(0,f.sj)(e.slice(1),/^(-[nesI]|--(name|exclude|seed))$/).
paths.length>0,restores:{variable:"RUBYOPT",programs:["ruby","rake","bundle"]}},staysUp:!0,async discover({userListed:e,glob:n}){return e?{ids:[...e],listedBy:"user"}:{ids:await n(ss),listedBy:"defaul\
ts"}},testArgs:e=>e.map(h.qx),units:(e,n,t)=>rs.test((0,g.o$)(p().resolve(t,e)))?[]:ce(n,s=>s)};var Tn=d(1915);const is={"files.cjs":`// Which files Mocha loads on this shard, and which file each test\
 belongs to.
'use strict';
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { fileURLToPath } = require('node:url');
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {import('./internals.js').Mocha} Mocha */
/** @typedef {{ prelude: string[], support: string[], leftOut: Set<string | undefined>, specs: Map<string, string>, isQueue: boolean }} Files */

const DECLARES_TESTS = /(?<![.\\w])(describe|context|it|specify|suite|test)(\\.\\w+)?\\s*\\(/;
const EXCLUSIVE = /(?<![.\\w])(describe|context|it|specify|suite|test)\\.only\\s*\\(/;
const ROOT_HOOK = /^(before|after|beforeEach|afterEach|setup|teardown|suiteSetup|suiteTeardown)\\s*\\(/m;
const FIRST_ENV = { ...process.env };
const startedAgain = process.env.SHARDWISE_LOAD_ALL;
const loadsAll = startedAgain !== undefined || shard.setup.watching || shard.setup.queue;
let starts = 0;

/**
 * What the user listed runs even if it lies outside ./test, as it would when named.
 * @param {Mocha} mocha
 * @param {string} home
 */
function addedFiles(mocha, home) {
  if (mocha.isWorker || shard.setup.toAdd.length === 0) return [];
  const library = createRequire(home)('minimatch');
  const patterns = [mocha.options.ignore ?? []].flat().map((pattern) => pattern.replace(/^\\.\\//, ''));
  /** @param {string} file */
  const isIgnored = (file) =>
    patterns.some((pattern) => (library.minimatch ?? library)(path.relative('', file), pattern));
  return shard.setup.toAdd.filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile() && !isIgnored(file));
}

/**
 * @param {Mocha} mocha
 * @param {string} home Mocha's own module.
 * @returns {Files}
 */
function selectFiles(mocha, home) {
  delete process.env.SHARDWISE_LOAD_ALL;
  const { parallel, file: first = [] } = mocha.options;
  // The files of the --file option come first, because the others need them.
  const prelude = mocha.isWorker ? [] : [first].flat().map((file) => path.resolve(file));
  const found = mocha.files.map((file) => path.resolve(file)).filter((file) => path.dirname(file) !== __dirname);
  const all = [...new Set([...found, ...addedFiles(mocha, home)])].filter((file) => !prelude.includes(file));
  const inOneProcess = !parallel && !mocha.isWorker && !shard.setup.listing;
  const sources = new Map(
    inOneProcess ? all.map((file) => [file, fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '']) : [],
  );
  /** @param {RegExp} pattern */
  const matching = (pattern) => new Set(all.filter((file) => pattern.test(sources.get(file) ?? '')));
  const [withTests, withRootHooks] = [inOneProcess ? matching(DECLARES_TESTS) : new Set(all), matching(ROOT_HOOK)];

  const start = (mocha.options.shardwiseStart ??= (starts++ === 0 && startedAgain) || \`\${shard.NAME}-\${starts}\`);
  const reply = shard.announce('mocha', [...withTests], [...prelude, ...all.filter((file) => !withTests.has(file))], {
    start,
  });
  if (mocha.options.shardwiseBatches) shard.enterBatches(mocha.options.shardwiseBatches);
  const leftOut = new Set(reply.leftOut);
  const stray = shard.setup.toAdd.length > 0 && found.find((file) => withTests.has(file) && leftOut.has(file));
  if (stray) {
    const message = "Mocha's configured spec adds files to every shard that are not among the chosen tests, such as";
    shard.note({ type: 'warning', message: \`\${message} \${path.relative('', stray)}. Their tests are left out.\` });
  }
  // In one process, a file's root hooks and globals serve all files. Such files load on every shard, without their tests.
  const support = all.filter((file) => !withTests.has(file) || withRootHooks.has(file));
  // So does a \`.only\`, which switches off the tests of every other file.
  const everything = loadsAll || reply.free || matching(EXCLUSIVE).size > 0;
  const inOrder = all.filter((file) => !leftOut.has(file) || support.includes(file));
  mocha.files = [...new Set([...prelude, ...(everything ? inOrder : [...support, ...shard.own(all, (file) => file)])])];
  const specs = inOneProcess && !reply.free ? [...prelude, ...all].filter((file) => fs.existsSync(file)) : [];
  const isQueue = reply.batches !== undefined && !mocha.isWorker;
  return {
    prelude,
    support,
    leftOut,
    isQueue,
    specs: new Map(specs.reverse().map((file) => [fs.realpathSync(file), file])),
  };
}

/** The innermost module whose top level is running, if any. */
function runningModule() {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_, frames) => frames;
  Error.stackTraceLimit = Infinity;
  const frames = /** @type {NodeJS.CallSite[]} */ (/** @type {unknown} */ (new Error().stack));
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const top = frames.find(
    (frame, at) =>
      /^(?!node:)./.test(frame.getFileName() ?? '') &&
      !frame.getFunctionName() &&
      (frames[at + 1]?.getFileName()?.startsWith('node:internal/modules/') ||
        (frame.getEnclosingLineNumber() === 1 && frame.getEnclosingColumnNumber() === 1)),
  );
  const name = top?.getFileName();
  return name?.startsWith('file:') ? fileURLToPath(name) : name;
}

/**
 * A required file declares its tests once, for the test file that loads first. All shards agree on which that is only
 * if they load all test files in the unsharded order.
 * @param {string} file
 */
function startAgain(file) {
  const message = \`\${path.relative('', file)} declares tests but is no test file.\`;
  shard.note({
    type: 'info',
    message: \`\${message} Starting again with all test files loaded, so that one shard runs them.\`,
  });
  shard.note({ type: 'done' });
  shard.handOver([process.execPath, ...process.execArgv, ...process.argv.slice(1)], {
    ...FIRST_ENV,
    SHARDWISE_LOAD_ALL: \`\${shard.NAME}-\${starts}\`,
  });
}

/**
 * Mocha credits a test to the file that it was loading, which for a required file depends on what else the shard has.
 * A test file keeps its own tests, whoever requires it.
 * @param {{ file?: string }} node
 * @param {Files} files
 */
function adopt(node, { specs, leftOut }) {
  const file = specs.size > 0 && runningModule();
  // The frame may also be the program that is loading the files.
  if (!file || file === require.main?.filename) return;
  const spec = specs.get(file) ?? (fs.existsSync(file) ? specs.get(fs.realpathSync(file)) : undefined);
  if (spec) node.file = spec;
  else if (!loadsAll) startAgain(file);
  // What required it is loaded on every shard, so the first one runs it.
  else if (leftOut.has(node.file)) node.file = undefined;
}

module.exports = { selectFiles, adopt };
`,"hook.cjs":`// Loaded once Mocha is, by the probe or by --require, in the main process and in the workers of a parallel run.
'use strict';
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { adopt, selectFiles } = require('./files.cjs');
const { claiming, loadInWorker, runClaimed } = require('./queue.cjs');

/** @typedef {import('./internals.js').Mocha} Mocha */
/** @typedef {import('./internals.js').MochaSuite} Suite */
/** @typedef {import('./internals.js').MochaTest} Test */
/** @typedef {import('./files.cjs').Files} Files */

const home = shard.loaded(/\\/mocha\\/lib\\/mocha\\.c?js$/) ?? '';
/** @type {import('./internals.js').MochaClass} */
const library = require(home);
const [mochas, suites, runners] = [library.prototype, library.Suite.prototype, library.Runner.prototype];
const now = process.hrtime.bigint;

/** @type {{ mocha: Mocha, files: Files, loading: boolean } | undefined} While it runs, any other Mocha is a test's own. */
let current;

/** @param {Mocha} mocha */
function enter(mocha) {
  current ??= { mocha, files: selectFiles(mocha, home), loading: true };
  return current.mocha === mocha;
}

/**
 * @param {Test} test
 * @param {Files} files
 */
function keeps(test, { prelude, leftOut }) {
  if (test.file === undefined) return shard.isFirst();
  if (!prelude.includes(test.file) || !leftOut.has(test.file)) return shard.wants(test.file, test.fullTitle());
  const message = \`Mocha's file option adds the tests of \${path.relative('', test.file)} to every shard.\`;
  shard.note({ type: 'warning', message: \`\${message} Move them to an ordinary test file.\` });
  return true;
}

/** @param {Suite} root */
function namesByFile(root) {
  /** @type {Map<string, string[]>} */
  const names = new Map();
  root.eachTest((test) => {
    const file = test.file ?? '';
    (names.get(file) ?? names.set(file, []).get(file))?.push(test.fullTitle());
  });
  return names;
}

/**
 * @param {import('./internals.js').MochaRunner} runner
 * @param {Mocha} mocha
 * @param {Files} files
 */
function prune(runner, { suite: root, options }, files) {
  const names = namesByFile(root);
  // A file that seemed to hold no tests may have had a helper declare some.
  const late = files.support.filter((file) => names.has(file) && files.leftOut.has(file));
  if (late.length > 0) shard.announce('mocha', late, [], { start: options.shardwiseStart });
  for (const [file, own] of names) shard.noteNames(file, own);
  const noteDue = () => namesByFile(root).forEach((own, file) => shard.note({ type: 'due', file, names: own }));
  if (files.isQueue) return runClaimed(runner, root, (test) => keeps(test, files), noteDue);
  /** @param {Suite} suite */
  const visit = (suite) => {
    suite.tests = suite.tests.filter((test) => keeps(test, files));
    suite.suites.forEach(visit);
  };
  visit(root);
  noteDue();
  runner.total = runner.grepTotal(root);
}

/** @param {import('./internals.js').MochaRunner} runner */
function listen(runner) {
  let started = now();
  /** @type {string | undefined} */
  let firstError;
  runner.on('retry', (test, error) => void (test.currentRetry() === 0 && (firstError = shard.textOf(error))));
  runner.on('suite', ({ parent, file = '' }) => {
    if (!parent?.root) return;
    started = now();
    shard.note({ type: 'start', file });
  });
  runner.on('suite end', ({ parent, file = '' }) => {
    if (parent?.root) shard.note({ type: 'end', file, seconds: Number(now() - started) / 1e9 });
  });
  /** @type {(outcome: 'passed' | 'failed' | 'skipped') => (test: Test, error?: unknown) => void} */
  const record = (outcome) => (test, error) => {
    const [file, message] = [test.file ?? test.parent?.file ?? '', shard.textOf(error)];
    if (test.type !== 'test') return shard.note({ type: 'error', file, message });
    const seconds = (test.duration ?? 0) / 1000;
    if (test.parent.root) shard.note({ type: 'start', file });
    shard.note({
      type: 'test',
      file,
      name: test.fullTitle(),
      seconds,
      outcome,
      message,
      flaky: test.currentRetry() > 0 ? firstError : undefined,
    });
    if (test.parent.root) shard.note({ type: 'end', file, seconds });
  };
  runner.on('pass', record('passed')).on('fail', record('failed')).on('pending', record('skipped'));
}

const { loadFilesAsync, run } = mochas;
const { addSuite, addTest } = suites;
const { runSuite } = runners;

/** @type {Suite['addSuite']} */
suites.addSuite = function (suite) {
  if (current?.loading) adopt(suite, current.files);
  return addSuite.call(this, suite);
};

/** @type {Suite['addTest']} */
suites.addTest = function (test) {
  if (current?.loading) adopt(test, current.files);
  return addTest.call(this, test);
};

/** @type {Mocha['loadFilesAsync']} */
mochas.loadFilesAsync = async function (...args) {
  if (!enter(this)) return loadFilesAsync.apply(this, args);
  let file = '';
  this.suite.on('pre-require', (_, loading) => (file = loading));
  try {
    return await (this.isWorker ? loadInWorker(this, loadFilesAsync) : loadFilesAsync.apply(this, args));
  } catch (error) {
    if (shard.isOwn(file)) shard.note({ type: 'error', file, message: shard.textOf(error) });
    // A worker goes on to its next file.
    current = undefined;
    throw error;
  }
};

/** @type {Mocha['run']} */
mochas.run = function (callback) {
  if (!enter(this)) return run.call(this, callback);
  this.options.failZero = false;
  // The workers do not inherit the probe.
  if (this.options.parallel && !this.isWorker) {
    this.options.require = [...(this.options.require ?? []), __filename];
    if (current?.files.isQueue) Object.assign(this, { _runnerClass: claiming(this._runnerClass) });
  }
  return run.call(this, (...args) => {
    shard.note({ type: 'done' });
    current = undefined;
    callback?.(...args);
  });
};

// By now .only has been applied and delayed suites exist, so every part starts from the same tests.
/** @type {import('./internals.js').MochaRunner['runSuite']} */
runners.runSuite = function (suite, ...args) {
  if (suite === current?.mocha.suite) {
    current.loading = false;
    if (suite.hasOnly())
      shard.note({ type: 'warning', message: 'A test or block has .only, so most tests do not run.' });
    prune(this, current.mocha, current.files);
    listen(this);
    // With no test that passes its filter, Mocha would end before the queue has.
    if (current.files.isQueue && this.grepTotal(suite) === 0)
      return this.runTests(suite, () => runSuite.call(this, suite, ...args));
  }
  return runSuite.call(this, suite, ...args);
};
`,"probe.cjs":`'use strict';

/** @param {import('../../../plugin/runtime/preload.cjs').Lookout} lookout */
exports.look = ({ onLoad }) => onLoad(/\\/mocha\\/lib\\/mocha\\.c?js$/, () => require('./hook.cjs'));
`,"queue.cjs":`// Under a queue Mocha has loaded every file. Between its root hooks, it runs the tests that the shard claims.
'use strict';
const { availableParallelism } = require('node:os');
const { lazyList } = require('../../../plugin/runtime/lazy.cjs');
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {import('./internals.js').MochaRunner} Runner */
/** @typedef {import('./internals.js').MochaSuite} Suite */
/** @typedef {import('./internals.js').MochaTest} Test */

/** @type {(suite: Suite) => Suite[]} */
const treeOf = (suite) => [suite, ...suite.suites.flatMap(treeOf)];

/**
 * Takes the place of the root suite's own tests, and runs its suites as well.
 * @param {Runner} runner
 * @param {Suite} root
 * @param {(test: Test) => boolean} keeps Whether the current batch has a test.
 * @param {() => void} onBatch Called once the suites hold just the batch's tests.
 */
function runClaimed(runner, root, keeps, onBatch) {
  const { runTests } = runner;
  const declared = new Map(treeOf(root).map((suite) => [suite, suite.tests]));
  /** @type {Set<Test | Suite>} */
  const ran = new Set();
  /** @type {Set<Suite>} */
  const begun = new Set();
  /** @type {(start: (done: (failed?: Suite) => void) => void) => Promise<Suite | undefined>} */
  const step = (start) => new Promise(start);
  const hasBailed = () => runner._abort || (runner.failures > 0 && root._bail);

  async function runBatch() {
    for (const [suite, tests] of declared) {
      suite.tests = tests.filter(keeps);
      for (const test of suite.tests) ran.add(test);
      // Mocha drops a suite's hooks once it has run, but another batch may have more of its tests.
      if (suite.tests.length < tests.length && suite.tests.length > 0)
        for (let at = suite; at; at = at.parent) at.cleanReferences = () => {};
    }
    onBatch();
    runner.total += runner.grepTotal(root);
    runner.suite = root;
    if (await step((done) => runTests.call(runner, root, done))) return false;
    const own = root.suites.filter((suite) => runner.grepTotal(suite) > 0);
    for (const suite of new Set([...shard.own(own, ({ file = '' }) => file), ...own])) {
      begun.add(suite);
      // A root hook that fails ends the run.
      if (hasBailed() || (await step((done) => runner.runSuite(suite, done)))) return false;
    }
    return !hasBailed();
  }

  runner.total = 0;
  runner.runTests = async (suite, done) => {
    if (suite !== root) return runTests.call(runner, suite, done);
    while ((await shard.nextBatch()) && (await runBatch()));
    // Some reporters read the tree at the end.
    for (const [one, tests] of declared) one.tests = tests.filter((test) => ran.has(test));
    root.suites = [...begun];
    done(root);
  };
}

/**
 * A parallel run gives its workers one file at a time, each with the numbers of its batch.
 * @param {import('./internals.js').ParallelRunnerClass} Base
 * @returns {import('./internals.js').ParallelRunnerClass}
 */
function claiming(Base) {
  /** @typedef {{ file: string, batches: readonly number[] }} Entry */
  return class extends Base {
    /** @type {import('./internals.js').ParallelRunner['_createFileRunner']} @override */
    _createFileRunner(pool, options) {
      return (entry) => {
        const { file, batches } = /** @type {Entry} */ (entry);
        return super._createFileRunner(pool, { ...options, shardwiseBatches: batches })(file);
      };
    }

    /** @type {import('./internals.js').ParallelRunner['run']} @override */
    run(callback, { files, options }) {
      const nextBatch = async () => {
        const batches = this._state === 'RUNNING' ? await shard.nextBatch() : undefined;
        return batches && shard.own(files.map(String), (file) => file).map((file) => ({ file, batches }));
      };
      const workers = options.jobs ?? Math.max(1, availableParallelism() - 1);
      return super.run(callback, { files: lazyList([], workers, nextBatch), options });
    }
  };
}

/** @type {Map<string, number>} How many tests each file has declared in this worker. */
const loaded = new Map();
let reloads = 0;

/**
 * A worker may be given two parts of one file, which Node would not evaluate a second time.
 * @param {import('./internals.js').Mocha} mocha
 * @param {import('./internals.js').Mocha['loadFilesAsync']} load
 */
async function loadInWorker(mocha, load) {
  const [file = ''] = mocha.files;
  const before = loaded.get(file);
  if (before !== undefined) delete require.cache[require.resolve(file)];
  const esmDecorator = (/** @type {unknown} */ url) =>
    String(url).startsWith('file:') ? \`\${url}?again=\${++reloads}\` : url;
  await load.call(mocha, before === undefined ? {} : { esmDecorator });
  const declared = treeOf(mocha.suite).flatMap(({ tests }) => tests).length;
  if (before !== undefined && declared < before) {
    const message = \`\${file} declared fewer tests when a worker loaded it for its second part. Add it to keep-whole.\`;
    shard.note({ type: 'failure', message });
  }
  loaded.set(file, declared);
}

module.exports = { runClaimed, claiming, loadInWorker };
`},kn=new RegExp("^(-[fgjnOrRstu]|--(config|package|extension|file|ignore|exclude|require|reporter|reporter-options?|grep|fgrep|jobs|retries|slow|timeouts?|ui|globals?|node-option|watch-files|watch-ig\
nore|loader|import|diff-size))$"),as=["--config","--package","--extension","--file","--ignore","--exclude","--spec"],bn={name:"mocha",files:is,options(e,n,t){const s=p().join(e,"hook.cjs");return[`--r\
equire=${s}`,...t.length>0?[s,...t.filter(r=>(0,E.I)(r)==="directory")]:[]]},namesTests:e=>(0,f.sj)(e,kn).paths.length>0||(0,f.Kz)(e,"--spec"),restores:ge.sP},ls=e=>/^(_|ts-)?mocha$/.test(e),xn={title:"\
Mocha",programs:["mocha/bin/mocha.js"],plugin:bn,patterns:()=>["test/**/*.{js,cjs,mjs,ts}","**/*.{test,spec}.{js,cjs,mjs,ts}"],configs:[".mocharc.*"],patternSettings:/\bspec["']?\s*:/};async function cs({
root:e,command:n,isOpen:t,userListed:s,glob:r}){const o=(0,f.TD)(n);if(!t||!n||s||(0,f.Kz)(o,...as))return[];if((0,Tn.$)(e,"package.json").mocha||(await(0,g.hT)(e,xn.configs)).length>0)return[];const{
paths:i}=(0,f.sj)(o,kn),a=i.length>0?i:["test"];if(!a.every(c=>(0,E.I)(p().resolve(e,c))==="directory"))return[];const l=`${(0,f.Kz)(o,"--recursive")?"**/":""}*.{js,cjs,mjs}`;return r(a.map(c=>(0,g.hG)(
e,c,l)))}const ds={title:"Mocha",signs:/\b_?mocha\b/,recognises:ls,async discover(e){const n=await cs(e);return n.length>0?{ids:n,listedBy:"defaults"}:Ne(e,xn)},testArgs:e=>e.map(h.qx),units:(e,n)=>ce(
n,t=>t),plugin:bn,staysUp:!0};var fs=d(1421),us=d(3136);const ps={"probe.cjs":`// \`node --test\` takes no plugin, and its options cannot be changed once it runs, so it is handed to the relay.
'use strict';

exports.look = () => {
  if (!process.execArgv.includes('--test')) return;
  const shard = require('../../../plugin/runtime/shared.cjs');
  shard.removeMarks();
  // The relay is a Node process too, and must not load what is meant for the tests.
  const env = { ...process.env, NODE_OPTIONS: '', SHARDWISE_NODE_OPTIONS: process.env.NODE_OPTIONS ?? '' };
  shard.handOver([...shard.setup.relay, 'node', process.execPath, ...process.execArgv, ...process.argv.slice(1)], env);
};
`,"reporter.cjs":`// Node's own JUnit reporter names no file before Node 24, and never gives a file's time.
'use strict';
const fs = require('node:fs');
const path = require('node:path');

/** @typedef {{ duration_ms?: number, type?: string, error?: { cause?: unknown, failureType?: string } }} Details */
/** @typedef {{ nesting?: number, name?: string, file?: string, skip?: unknown, todo?: unknown, details?: Details }} Data */

/**
 * Its output is a journal.
 * @param {AsyncIterable<{ type: string, data?: Data }>} events
 */
module.exports = async function* (events) {
  const { textOf } = require('../../../plugin/runtime/shared.cjs');
  /** @param {import('../../../plugin/protocol.js').PluginEvent} event */
  const line = (event) => \`\${JSON.stringify(event)}\\n\`;
  /** @type {string[]} */
  const titles = [];
  /** @type {Map<string, string>} The files that have started, also by their real paths. */
  const files = new Map();
  let current = '';
  for await (const { type, data: { nesting = 0, name = '', file = '', skip, todo, details = {} } = {} } of events) {
    // Node runs each file as a test that is named after it.
    const isFile = nesting === 0 && path.resolve(name) === file;
    if (isFile && !files.has(file) && fs.existsSync(file)) files.set(file, file).set(fs.realpathSync(file), file);
    // A test that a helper declares names the helper. Files report one after another, so it belongs to the last one.
    if (!isFile) current = files.get(file) ?? current;
    const seconds = (details.duration_ms ?? 0) / 1000;
    const message = textOf(details.error?.cause ?? details.error);
    if (isFile && type === 'test:dequeue') yield line({ type: 'start', file });
    else if (isFile && type === 'test:complete') yield line({ type: 'end', file, seconds });
    else if (isFile && type === 'test:fail') yield line({ type: 'error', file, message });
    else if (isFile && type === 'test:pass')
      yield line({ type: 'test', file, name: path.basename(file), seconds, outcome: 'passed' });
    else if (type === 'test:start') titles.splice(nesting, Infinity, name);
    else if (type === 'test:pass' || type === 'test:fail') {
      const outcome = skip || todo ? 'skipped' : type === 'test:pass' ? 'passed' : 'failed';
      const title = [...titles.slice(0, nesting), name].join(' > ');
      if (details.type !== 'suite') yield line({ type: 'test', file: current, name: title, seconds, outcome, message });
      else if (outcome === 'failed' && details.error?.failureType !== 'subtestsFailed')
        yield line({ type: 'error', file: current, message });
    }
  }
};
`},Re="--test-reporter-destination",Be=new RegExp("^(-[rC]|--(require|import|(experimental-)?loader|conditions|env-file(-if-exists)?|disable-warning|tsconfig|(experimental-)?test-(reporter(-destinatio\
n)?|(name|skip)-pattern|concurrency|timeout|isolation|global-setup|rerun-failures|coverage-(include|exclude|lines|branches|functions))))$");function En(e){const n=e?"{js,cjs,mjs,ts,cts,mts}":"{js,cjs,\
mjs}";return[`**/test/**/*.${n}`,`**/{test,test-*,*.test,*-test,*_test}.${n}`]}function On(e,n,t){return n.length===0?En(t):n.flatMap(s=>{const r=(0,E.I)(p().resolve(e,s));return r===void 0?[s]:r==="f\
ile"?[(0,g.hG)(e,s,"").slice(0,-1)]:(p().basename(s)==="test"?["**/*.{js,cjs,mjs}"]:En(t)).map(i=>(0,g.hG)(e,s,i))})}function jn(e,n){const s=(0,fs.spawnSync)(e,["-p",'parseInt(process.versions.node) \
+ " " + Boolean(process.features.typescript)'],{cwd:n,encoding:"utf8"}),[r,o]=(s.status===0?s.stdout.trim():process.versions.node).split(" ");return{major:parseInt(r??"",10),typescript:o==="true"}}function Pn(e,n){
return(0,h.qx)(n>=21?(0,g.Iq)(e):e)}async function hs({root:e,log:n},t,s){for(const r of t){if((0,E.I)(p().resolve(e,r))||(await(0,g.hT)(e,[r])).length>0)continue;const o=`The command names "${r}", wh\
ich matches no file. Correct the path or remove it.`;if(s<21)throw new j.eb(o);n.warn(o)}}const ms=(e,n)=>(e==="node"||e==="tsx")&&n.includes("--test")&&!gs(n);function gs(e){return(0,f.sj)(e.slice(0,
e.indexOf("--test")),Be).paths.length>0}const Rn={name:"node",files:ps,restores:ge.sP};async function ys(e){const{command:n,root:t,scratch:s}=e,{options:r,paths:o}=(0,f.sj)(n.args,Be),{major:i,typescript:a}=jn(
n.head.find(X=>(0,g.oQ)(X)==="node")??"node",t);await hs(e,o,i);const l=On(t,o,a||o.length>0||n.head.at(-1)==="tsx"),c=e.userListed&&o.length===0?e.allIds:await(0,g.hT)(t,l),y=[...(process.env.NODE_OPTIONS??
"").split(" "),...r],w=(0,f.sm)(y,"--test-reporter").length,b=[...w===0?["--test-reporter=spec"]:[],...w<=1&&(0,f.sm)(y,Re).length===0?[`${Re}=stdout`]:[]],T=`--test-reporter=${(0,us.pathToFileURL)(p().
join((0,u.yS)(e.home,Rn),"reporter.cjs")).href}`,_=(X,le)=>{const ue=e.nextNumber(),pe=p().join(s,`${ue}.jsonl`),be=(0,f.Ut)(r,[Re],Te=>(0,f.jN)(Te,ue));return{words:[...n.head,...be,...b,T,`${Re}=${pe}`,
...le],tasks:X,results:()=>(0,O.Un)((0,O.a0)(pe),Te=>(0,E.TH)(t,Te))}},F=({id:X})=>[Pn(X,i)],ne=[...n.head,...r,...b,T,s];return{found:c,launch:X=>(0,P.X)(X,F,ne).map(le=>_(le,le.flatMap(F))),launchAsItIs:()=>[
_([],o)]}}const ws={title:"node --test",signs:/\b(node|tsx)\b.* --test\b/,recognises:ms,ownSharding:["--test-shard"],async discover({root:e,userListed:n,command:t,glob:s}){if(n)return{ids:[...n],listedBy:"\
user"};const{paths:r}=(0,f.sj)((0,f.TD)(t),Be);return{ids:await s(On(e,r,!0)),listedBy:"defaults"}},testArgs(e,{root:n}){const t=e.some(s=>(0,g.Iq)(s)!==s)?jn("node",n).major:0;return e.map(s=>Pn(s,t))},
plugin:Rn,survey:ys};var We=d(8351);const $n="http://www.w3.org/2001/XInclude";function He(e){return new We.S4({onError:We.CV}).parseFromString(e.trimStart(),"text/xml")}function Se(e,...n){return n.flatMap(
t=>[...e.getElementsByTagName(t)])}function _s(e,n,t,s){const r=n.getAttribute("href")??"",o=p().resolve(p().dirname(t),r),i=s.includes(o)?"":(0,g.o$)(o),[a]=n.getElementsByTagNameNS($n,"fallback"),l=i!==
""&&!n.hasAttribute("xpointer")&&n.getAttribute("parse")!=="text";if(l||a&&!(0,E.I)(o)&&!r.includes("://")){const w=l?An(o,s):void 0,b=w?.document.documentElement;for(const T of b?[b]:[...a?.childNodes??
[]])n.parentNode?.insertBefore(e.importNode(T,!0),n);return n.parentNode?.removeChild(n),w?.opaque??[]}const c=i.includes("<")&&!/<(testsuite|directory|file|exclude)/.test(i),y=[...n.attributes].map(({
name:w,value:b})=>` ${w}="${b}"`).join("");return n.setAttribute("href",o),c?[]:[`<${n.tagName}${y}>`]}function An(e,n=[]){const t=(0,g.o$)(e),s=/<!ENTITY\s+\S+/.exec(t);if(s)return{document:He("<phpu\
nit/>"),opaque:[s[0]]};let r;try{r=He(t)}catch(i){throw new j.HR(`PHPUnit's configuration ${e} is not well-formed XML (${(0,j.bD)(i)}). Correct it.`)}const o=[...r.getElementsByTagNameNS($n,"include")];
return{document:r,opaque:o.flatMap(i=>_s(r,i,e,[...n,e]))}}function ve(e){return(0,E.I)(e)?(0,$.realpathSync)(e):e}function In(e){try{return(0,$.readdirSync)(e,{withFileTypes:!0})}catch{return[]}}function qe(e){
const n=new Set([ve(e)]),t=[];for(const s of n)for(const r of In(s)){const o=p().join(s,r.name),i=r.isSymbolicLink()?ve(o):o,a=r.isFile()?"file":(0,E.I)(i);a==="file"?t.push(i):a&&!p().basename(i).startsWith(
".")&&n.add(i)}return{folders:[...n],files:(0,g.Cc)(t)}}function Ss(e){const n=e.replace(/\[([!^]?)(\]?[^\]]*)\]|[^\w]/gu,(t,s,r)=>r?`[${s?"^":""}${r.replace(/[\\[\]^]/g,"\\$&")}]`:t==="*"?".*":t==="?"?
".":t.replace(/[\\^$.+()[\]{}|]/g,"\\$&"));try{return new RegExp(`^${e.startsWith(".")?"":"(?!\\.)"}${n}$`,"su")}catch{return/(?!)/}}function Mn(e,n,t){const{root:s}=p().parse(n);let r=[s||e];for(const i of n.
slice(s.length).split(p().sep==="/"?"/":/[\\/]/)){const a=Ss(i);r=r.flatMap(l=>/[*?[]/.test(i)?t&&i==="**"?qe(l).folders:(0,g.Cc)(In(l).flatMap(({name:c})=>a.test(c)?p().join(l,c):[])):p().join(ve(l),
i))}const o=r.filter(i=>(0,E.I)(i)==="directory");return(o.length>0?o:[p().resolve(e,n)].filter(E.I)).map(ve)}function Nn(e,n,t=""){return(0,E.I)(e)==="file"?[ve(e)]:qe(e).files.filter(s=>p().basename(
s).startsWith(t)&&n.some(r=>s.endsWith(r)))}const vs=["phpunit.xml","phpunit.dist.xml","phpunit.xml.dist"],Ts=/^(outputFile|outputDirectory|target)$/;function Ke(e,n){if((0,f.Kz)(n,"--no-configuration"))
return;const t=p().resolve(e,(0,f.sm)(n,"-c","--configuration").at(-1)??"."),s=(0,E.I)(t)==="directory"?(0,g.FX)(t,vs):t;return s===void 0||(0,g.o$)(s)===""?void 0:{folder:p().dirname(s),...An(s)}}function Fn(e,n,t,{
excluding:s=!0,strict:r=!1}={}){if(n.opaque[0]!==void 0)throw new j.HR(`PHPUnit's configuration has ${n.opaque[0]}, whose suites Shardwise cannot read. Include a whole file that exists, or write the s\
uites in the configuration itself.`);const o=c=>(0,f.sm)(t,c).flatMap(y=>y.split(",")),i=(0,f.Kz)(t,"--all")?void 0:n.document.documentElement?.getAttribute("defaultTestSuite"),a=(0,f.Kz)(t,"--testsui\
te")?o("--testsuite"):i?i.split(","):void 0,l=new Map;for(const c of Se(n.document,"testsuite")){const y=c.getAttribute("name")??"";if(a?.includes(y)===!1||o("--exclude-testsuite").includes(y))continue;
const w=_=>Se(c,_).map(F=>({tag:_,entry:F,text:F.textContent?.trim()??""})).filter(({text:F})=>F!==""),b=(s?w("exclude"):[]).flatMap(({text:_})=>Mn(n.folder,_,!1)),T=_=>!b.some(F=>_===F||_.startsWith(
F+p().sep));for(const{tag:_,entry:F,text:ne}of[...w("directory"),...w("file")]){const X=p().resolve(n.folder,ne),le=_==="file"?[ve(X)].filter(pe=>(0,E.I)(pe)==="file"):Mn(n.folder,ne,!0).flatMap(pe=>Nn(
pe,[F.getAttribute("suffix")??"Test.php"],F.getAttribute("prefix")??"")),ue=_==="directory"&&(ne.includes("*")||F.hasAttribute("phpVersion")||(0,E.I)(X));if(r&&le.length===0&&!ue)throw new j.HR(`PHPUn\
it's suite "${y}" names the ${_} "${ne}", which does not exist. Correct the path or remove it.`);for(const pe of _==="file"?le:le.filter(T))l.has((0,E.TH)(e,pe))||l.set((0,E.TH)(e,pe),{suite:c,entry:F})}}
return l}function ks(e,n,t){const s=new We.el,r=He(e?s.serializeToString(e.document):"<phpunit/>"),o=(a,l,c)=>{const y=r.createElement(l);for(const{name:w,value:b}of c?.attributes??[])/^(prefix|suffix|phpVersion\w*)$/.
test(w)||y.setAttribute(w,b);return a?.appendChild(y),y};for(const a of Se(r,"testsuites","testsuite"))a.parentNode?.removeChild(a);r.documentElement?.removeAttribute("defaultTestSuite");for(const{attributes:a}of Se(
r,"*"))for(const l of a)Ts.test(l.name)&&(l.value=(0,f.jN)(l.value,t));const i=o(r.documentElement,"testsuites");for(const[a,l]of(0,J.$)(n,({suite:c})=>c)){const c=o(i,"testsuite",a);a||c.setAttribute(
"name","shardwise");for(const{entry:y,file:w}of l)o(c,"file",y).textContent=w}return s.serializeToString(r)}function bs({document:e,folder:n}){const t=Se(e,"junit")[0]?.getAttribute("outputFile");return t?
p().resolve(n,t):void 0}const xs=/@depends\s+(?:!?(?:clone|shallowClone)\s+)?([\w\\]+)::|\bDepends(?:External|OnClass)\w*\s*\([^)]*?(?:([\w\\]+)::class|['"]([\w\\]*[A-Z][\w\\]*)['"])/g,Dn=/\b(?:class|trait)\s+(\w+)/g,
Es=/\bextends\s+([\w\\]+)|\buse\s+([\w\\]+(?:\s*,\s*[\w\\]+)*)\s*(?:[;{]|as\b)/g,$e=e=>e.slice(e.lastIndexOf("\\")+1).toLowerCase();function Cn(e,n){return[...e.matchAll(n)].flatMap(t=>(t[1]??t[2]??t[3]??
"").split(/\s*,\s*/))}function Ln(e){return/\bnamespace\s+([\w\\]+)\s*[;{]/.exec(e)?.[1]??""}function Os(e,n){const t=new Map,s=c=>t.get(c)??t.set(c,(0,g.o$)(c)).get(c)??"",r=new Map;for(const c of n)
for(const y of Cn(s(c),Dn))(0,J.B)(r,$e(y),c);const o=new Set(n.map(c=>/^(\.\.\/)*[^/]+(?=\/)/.exec((0,E.TH)(e,c))?.[0]??"."));for(const c of[...o].flatMap(y=>qe(p().resolve(e,y)).files))c.endsWith(".\
php")&&!t.has(c)&&(0,J.B)(r,$e(p().basename(c,".php")),c);const i=(c,y)=>{const w=new RegExp(`\\buse\\s+(?:([\\w\\\\]+)\\s+as\\s+|([\\w\\\\]+\\\\))${$e(c)}\\s*;`,"i"),b=c.includes("\\")?null:w.exec(y),
T=(b?.[1]??`${b?.[2]??""}${c}`).replace(/\\+/g,"\\").replace(/^\\/,""),_=[T,`${Ln(y)}\\${T}`].map(X=>X.replace(/\\?\w+$/,"")),F=r.get($e(T))??[],ne=F.filter(X=>_.includes(Ln(s(X))));return ne.length>0?
ne:F},a=new Map,l=c=>{const y=s(c).slice(Math.max(0,s(c).search(Dn))),w=(T,_)=>Cn(T,_).flatMap(F=>i(F,s(c))),b=a.get(c)??{parents:w(y,Es),needs:w(s(c),xs)};return a.set(c,b),b};return new Map(n.map(c=>{
const y=new Set([c]);for(const w of y)for(const b of l(w).parents)y.add(b);return[c,[...y].flatMap(w=>l(w).needs)]}))}function js(e,n,t,s,r){const o=[...t.keys()].filter(_=>!s.has(_)),i=new Map(o.flatMap(
_=>(t.get(_)??[]).map(({file:F})=>[F,_]))),a=new Set([...[...s].flatMap(_=>(t.get(_)??[]).map(({file:F})=>F))]),l=new Map;for(const[_,F]of Os(e.root,[...i.keys(),...a])){const ne=i.has(_)?F.find(X=>a.
has(X)&&!i.has(X)):void 0;if(ne!==void 0)throw new j.HR(`${(0,E.TH)(e.root,_)} depends on ${(0,E.TH)(e.root,ne)}, which no shard runs, so PHPUnit would skip its tests. Choose both files or neither.`);
for(const[X,le]of F.map(ue=>[i.get(_),i.get(ue)]))X===void 0||le===void 0||X===le||((0,J.B)(l,X,le),(0,J.B)(l,le,X))}const c=new Map;for(const _ of o.filter(F=>l.has(F))){if(c.has(_))continue;const F=new Set(
[_]);for(const ne of F)for(const X of l.get(ne)??[])F.add(X);for(const ne of F)c.set(ne,_)}const y=new Set([...n,...r].filter(({only:_})=>!_).map(({id:_})=>_)),w=o.filter(_=>y.has(c.get(_)??"")),b=[...y].
filter(_=>c.has(_)&&!y.has(c.get(_)??"")),T=w.filter(_=>!y.has(_));return T.length>0&&e.log.info(`Run here, with the tests that they depend on or serve: ${(0,h.XT)(T)}.`),b.length>0&&e.log.info(`Run o\
n another shard, with the tests that they depend on or serve: ${(0,h.XT)(b)}.`),[...w.map(_=>({id:_})),...n.filter(({id:_})=>t.has(_)&&!l.has(_))]}const Ps={"prepend.php":`<?php
// PHP_INI_SCAN_DIR has PHP run this before every script of the command. PHPUnit is handed to the relay.
(function () {
    $list = getenv('SHARDWISE_PHPUNIT_LIST');
    if ($list !== false) {
        // The relay is asking PHPUnit for its tests. The list names classes, and only this process knows their files.
        putenv('SHARDWISE_PHPUNIT_LIST');
        register_shutdown_function(function () use ($list) {
            $xml = new DOMDocument();
            if (!is_file($list) || !filesize($list) || !$xml->load($list)) return;
            $listed = [];
            foreach ($xml->getElementsByTagName('*') as $node) {
                $name = $node->getAttribute('name');
                $isClass = in_array($node->localName, ['testCaseClass', 'testClass'], true) && class_exists($name, false);
                if ($isClass && strpos($name, 'PHPUnit\\\\Framework\\\\') !== 0) $listed[] = (new ReflectionClass($name))->getFileName();
                if ($node->localName === 'phptFile') $listed[] = $node->getAttribute('path');
                if ($node->localName === 'phpt') $listed[] = $node->getAttribute('file');
            }
            file_put_contents("$list.json", json_encode(['listed' => $listed, 'loaded' => get_included_files()]));
        });
        return;
    }
    $arguments = $_SERVER['argv'] ?? [];
    if (PHP_SAPI !== 'cli' || !preg_match('/^(simple-)?phpunit(-[\\d.]+)?(\\.phar)?$/', basename($arguments[0] ?? ''))) return;

    // PHP's own options, such as -d memory_limit=-1, are not among the arguments. Only Linux tells them as they were.
    $line = is_readable('/proc/self/cmdline') ? explode("\\0", substr(file_get_contents('/proc/self/cmdline'), 0, -1)) : [];
    $options = array_slice($line, 1, max(0, count($line) - 1 - count($arguments)));
    if (!$line) {
        foreach (array_keys(ini_get_all()) as $name) {
            $value = get_cfg_var($name);
            if (is_string($value) && $name !== 'auto_prepend_file') array_push($options, '-d', "$name=\\"$value\\"");
        }
    }
    $setup = json_decode(file_get_contents(__DIR__ . '/../../../setup.json'), true);
    $words = array_merge($setup['relay'], ['phpunit', PHP_BINARY], $options, $arguments);
    exit(proc_close(proc_open($words, [STDIN, STDOUT, STDERR], $pipes)));
})();
`,"shardwise.ini":'auto_prepend_file = "${SHARDWISE_PHP}"\n'};var ke=d(3310);const Ge=[...["junit","teamcity","otr","events-text","events-verbose-text"].map(e=>`--log-${e}`),...["clover","openclover",
"cobertura","crap4j","html","php","xml"].map(e=>`--coverage-${e}`),...["html","text","xml"].map(e=>`--testdox-${e}`)],Ae=new RegExp(`^(-[cd]|${Ge.join("|")}|--(configuration|bootstrap|(exclude-)?(filt\
er|group|testsuite)|covers|uses|test-suffix|include-path|columns|order-by|random-order-seed|repeat|printer|loader|extensions?|prepend|whitelist|coverage-filter|coverage-cache|cache-directory|cache-res\
ult-file|default-time-limit|(use|generate)-baseline|requires-php-extension))$`);function ze(e,n,{strict:t=!1}={}){const{paths:s}=(0,f.sj)(n,Ae);if(s.length>0)return new Map(s.flatMap(i=>Bn(e,i,n)).map(
i=>[i,{}]));const r=Ke(e,n);return r&&(Se(r.document,"testsuite").length>0||r.opaque.length>0)?Fn(e,r,n,{strict:t}):void 0}async function Rs({command:e,root:n,scratch:t,home:s}){const r=p().join(t,"li\
st.xml"),o=(0,f.Ut)(e.args,Ge,()=>{}),i={...(0,ge.T$)(Un((0,u.yS)(s,{name:"phpunit"}))),SHARDWISE_PHPUNIT_LIST:r};await(0,xe.k)({words:[...e.head,"--no-coverage","--no-logging","--list-tests-xml",r,...o],
env:i},n);const a=(0,Tn.$)(t,"list.xml.json"),l=c=>(0,ke.c3)(c).map(y=>(0,E.TH)(n,String(y)));return a.listed===void 0?void 0:{listed:l(a.listed),loaded:new Set(l(a.loaded))}}function Un(e){return[(0,ge.
D2)("PHP_INI_SCAN_DIR",e),{name:"SHARDWISE_PHP",entry:p().join(e,"prepend.php"),separator:","}]}async function $s(e){const{root:n,command:t}=e,s=ze(n,t.args),r=s&&await Rs(e);if(!r)return ze(n,t.args,
{strict:!0});const o=new Set(r.listed),i=[...[...s.keys()].filter(a=>r.loaded.has(a)||o.has(a)),...o];return new Map(i.map(a=>[a,s.get(a)??{}]))}function Bn(e,n,t){const s=(0,f.sm)(t,"--test-suffix").
at(-1)?.split(",")??["Test.php",".phpt"];return Nn(p().resolve(e,n),s).map(r=>(0,E.TH)(e,r))}function As({root:e,userListed:n},t){const s=(0,f.sj)(t,Ae).paths.length>0||(0,f.Kz)(t,"--testsuite","--exc\
lude-testsuite"),r=Ke(e,t);if(!n||s||!r)return()=>!1;const o=Fn(e,r,t,{excluding:!1});return i=>!o.has(i)}async function Is(e){const{root:n,command:{args:t}}=e,s=(0,f.sj)(t,Ae).paths.find(w=>!(0,E.I)(
p().resolve(n,w)));if(s!==void 0)throw new j.eb(`The command names "${s}", which does not exist. Correct the path or remove it.`);const r=await $s(e),o=As(e,t),i=new Set(r?.keys()),a=new Map;for(const w of e.
allIds){const b=Bn(n,w,t).filter(_=>!r||r.has(_)||o(_));for(const _ of b)i.delete(_);const T=b.map(_=>({...r?.get(_),file:p().resolve(n,_)}));T.length>0&&a.set(w,T)}for(const w of i)a.set(w,[{...r?.get(
w),file:p().resolve(n,w)}]);const l=new Map([...r?.keys()??[]].map((w,b)=>[p().resolve(n,w),b])),c=w=>l.get(w[0]?.file??"")??l.size,y=[...a].sort(([w,b],[T,_])=>c(b)-c(_)||(0,h.UD)(w,T));return new Map(
y)}const Ms=2e4,Wn=/^[A-Za-z_]\w*(?=$| with data set |#)/,Ns="(?![\\w\\x80-\\xff])";function Fs(e){const n=new Set,t=/@depends\s+(?:!?(?:clone|shallowClone)\s+)?(?:[\w\\]+::)?(\w+)|\bDepends\w*\s*\(([^)]*)\)/g;
for(const s of e.matchAll(t)){const r=/\bfunction\s+(\w+)/.exec(e.slice(s.index))?.[1];for(const o of[s[1],r,...s[2]?.match(/\w+/g)??[]])o&&n.add(o)}return n}function Hn(e,n){const t=new Set([...e.matchAll(
/\bfunction\s+(\w+)/g)].map(r=>r[1])),s=Fs(e);return ce(n,r=>{const o=Wn.exec(r)?.[0];return o!==void 0&&t.has(o)&&!s.has(o)?o:void 0})}async function Ds(e,n,t,s){const r=T=>(0,P.X)(T,_=>[_],t,{most:Ms}),
o=T=>`[^:]*::(?:${T.join("|")})${Ns}`,i=[...new Set((e.only??e.except??[]).map(T=>Wn.exec(T)?.[0]??T))];if(e.only)return r(i).map(T=>`/^${o(T)}/`);if(r(i).length<=1)return[`/^(?!${o(i)})/`];const a=await s();
if(a===void 0)throw new j.HR(`PHPUnit could not list the tests of ${e.id}. Add it to ${(0,M.uK)("keep-whole")}.`);const l=new Set(i),c=[...a.matchAll(/^ - [^:\n]*::([\w\u0080-\uffff]+)/gm)].map(T=>T[1]??
""),y=[...new Set(c)].filter(T=>!l.has(T)),w=new Set(Hn(n,y).flat());return[y.filter(T=>!w.has(T)),...r([...w])].filter(T=>T.length>0).map(T=>`/^${o(T)}/`)}const Cs=["-c","--configuration","--testsuit\
e","--exclude-testsuite"],Ls=["--filter","--exclude-filter","--group","--exclude-group","--covers","--uses"],Us=/^(-h$|--(help|version|(atleast|check)-version|list-|(generate|migrate)-configuration|warm-coverage-cache))/;
async function Bs({head:e,args:n,env:t},s,r){const o=["-c","--configuration","--bootstrap"].flatMap(a=>(0,f.sm)(n,a).flatMap(l=>[a,l])),i=await(0,xe.k)({words:[...e,...o,"--list-tests",s],env:t},r);return i?.
ok?i.stdout:void 0}async function Ws(e,n,t){const s=t.filter(o=>!(0,H.mt)(o)),r=s.length>0?[{tasks:s}]:[];for(const o of t.filter(H.mt)){const i=p().resolve(e.root,o.id),a=[...n.head,...n.args,i,e.scratch],
l=await Ds(o,(0,g.o$)(i),a,()=>Bs(n,i,e.root));r.push(...l.map(c=>({tasks:[o],filter:c})))}return r}function Ve(e,n){const t=(0,g.o$)(n),s=/^(?![^]*<testcase)[^]*<testsuites/.test(t);return{items:t===
""||s?[]:V(e,[n]),ranNothing:s}}function Hs(e,n,t,s){const{command:r}=e,{options:o}=(0,f.sj)(r.args,Ae),i=(0,f.Ut)(o,[...Cs,"--log-junit"],()=>{}).filter(l=>l!=="--no-configuration"),a=[...(0,f.Ut)(i,
Ge,l=>(0,f.jN)(l,t)),"--configuration",s.config,"--log-junit",s.report,...n.filter===void 0?[]:["--filter",n.filter]];return{words:[...r.head,...a],tasks:n.tasks,wasIdle:l=>l===1&&(0,f.Kz)(a,...Ls)&&Ve(
e,s.report).ranNothing,results(l){const{items:c,ranNothing:y}=Ve(e,s.report);return l===0&&(y||c.length>0)?(0,A.dN)(c,n.tasks):c}}}async function qs(e){const{command:n,root:t,scratch:s}=e;if(n.args.some(
w=>Us.test(w)))return;const r=Ke(t,n.args),o=await Is(e),i={...e,allIds:[...new Set([...e.allIds,...o.keys()])]},a=(0,f.sm)(n.args,"--log-junit").at(-1)??(r&&bs(r)),l=p().join(s,"junit.xml"),c=[],y=w=>{
const b=i.nextNumber(),T=p().join(r?.folder??s,`.shardwise-${p().basename(s)}-${b}.xml`),_=p().resolve(t,(0,f.jN)(a??l,b)),F=()=>{c.push(T),(0,$.writeFileSync)(T,ks(r,w.tasks.flatMap(({id:ne})=>o.get(
ne)??[]),b)),(0,g.o$)(_)!==""&&(0,$.rmSync)(_)};return{...Hs(i,w,b,{config:T,report:_}),setUp:F}};return{found:[...o.keys()],async launch(w,b,T){const _=js(i,w,o,b,T),F=(0,f.Kz)(n.args,"--filter")?(0,H.
oG)(_,"The command has its own --filter",i.log):_;return(await Ws(i,n,F)).map(y)},launchAsItIs(){return[{words:[...n.head,"--log-junit",l,...(0,f.Ut)(n.args,["--log-junit"],()=>{})],tasks:[],results:()=>Ve(
i,l).items}]},finish(){for(const w of c)(0,$.rmSync)(w,{force:!0})}}}const Ks={title:"PHPUnit",signs:/\bphpunit\b/,recognises:e=>/^(simple-)?phpunit(-[\d.]+)?$/.test(e),async discover({root:e,userListed:n,
command:t,glob:s}){if(n)return{ids:[...n],listedBy:"user"};const r=ze((0,$.realpathSync)(e),(0,f.TD)(t));return{ids:r?(0,g.Cc)(r.keys()):await s(["**/*Test.php","!vendor/**"]),listedBy:"defaults"}},testArgs:e=>e.
map(h.qx),units:(e,n,t)=>Hn((0,g.o$)(p().resolve(t,e)),n),plugin:{name:"phpunit",files:Ps,marks:Un},survey:qs},Gs={"names.cjs":`// The file and the name by which Shardwise knows a test.
'use strict';

/** @typedef {import('./internals.js').PlaywrightSuite} Suite */
/** @typedef {import('./internals.js').PlaywrightTest} Test */

/** @type {(suite: Suite | undefined) => Suite[]} */
const chainOf = (suite) => (suite ? [...chainOf(suite.parent), suite] : []);
/** @type {(test: Test) => string} The file that Playwright loaded. A test's own location may be in a helper. */
const fileOf = (test) =>
  chainOf(test.parent).find((suite) => (suite._type ?? suite.type) === 'file')?.location.file ?? '';
/** @param {Test} test */
const nameOf = (test) => test.titlePath().slice(3).filter(Boolean).join(' \\u203a ');
/** @param {Suite[]} projects */
const filesOf = (projects) => [...new Set(projects.flatMap((project) => project.allTests().map(fileOf)))];

module.exports = { chainOf, fileOf, nameOf, filesOf };
`,"probe.cjs":`'use strict';
const path = require('node:path');

/** @param {import('../../../plugin/runtime/preload.cjs').Lookout} lookout */
exports.look = ({ entry }) => {
  if (!/\\/(@playwright\\/[\\w-]+|playwright(-core)?)\\/cli\\.js$/.test(entry) || process.argv[2] !== 'test') return;
  const shard = require('../../../plugin/runtime/shared.cjs');
  if (process.argv.includes('--list') && !shard.setup.listing) return;
  if (shard.setup.queue && process.env.SHARDWISE_BATCH === undefined) require('./queue.cjs').startForEachBatch();
  const reporter = path.join(__dirname, 'reporter.cjs');
  // --reporter would displace the user's reporters. Older releases have only the variable to add one.
  process.env.PW_TEST_REPORTER ||= reporter;
  const added = process.env.PW_TEST_REPORTER === reporter ? [] : [\`--add-reporter=\${reporter}\`];
  shard.addOptions(['--pass-with-no-tests', ...added]);
};
`,"queue.cjs":`// Under a queue, Playwright starts once for each batch. The process that the command started only does the claiming.
'use strict';
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');

/** @type {{ batches: number[], start: string } | undefined} */
const given = JSON.parse(process.env.SHARDWISE_BATCH ?? 'null') ?? undefined;

function startForEachBatch() {
  let exitCode = 0;
  for (let after = 0, failedStarts = 0; ; after++) {
    const { batches } = shard.ask({ after, restarts: after > 0, failedStarts });
    if (batches.length === 0) process.exit(exitCode);
    const env = { ...process.env, SHARDWISE_BATCH: JSON.stringify({ batches, start: shard.NAME }) };
    const { status } = spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
      env,
      stdio: 'inherit',
    });
    exitCode ||= status ?? 1;
    if (status === null) process.exit(exitCode);
    // A global set-up that fails reports no test.
    failedStarts = status === 0 ? 0 : failedStarts + 1;
  }
}

/**
 * Where the reporters and the projects write.
 * @param {import('@playwright/test/reporter').FullConfig} config
 */
function outputsOf({ configFile, reporter, projects }) {
  const folder = path.dirname(configFile ?? path.resolve('playwright.config.js'));
  const named = reporter.flatMap(([, options]) => [options?.outputFile, options?.outputFolder, options?.outputDir]);
  const variables = Object.entries(process.env).filter(([name]) =>
    /^PLAYWRIGHT_\\w+_(OUTPUT_(FILE|DIR|NAME)|REPORT)$/.test(name),
  );
  const places = ['playwright-report', 'blob-report', ...named, ...variables.map(([, value]) => value)].filter(Boolean);
  return [
    ...projects.map(({ outputDir }) => outputDir),
    ...places.flatMap((place) => [path.resolve(folder, place), path.resolve(place)]),
  ];
}

/**
 * Announces the files, and narrows the shard's tasks to the batch that this process was started for.
 * @param {readonly string[]} files
 * @param {readonly string[]} [optional]
 * @param {import('@playwright/test/reporter').FullConfig} [config]
 */
function announce(files, optional, config) {
  delete process.env.SHARDWISE_BATCH;
  shard.announce('playwright', files, optional, given && { start: given.start, outputs: config && outputsOf(config) });
  if (given) shard.enterBatches(given.batches);
}

module.exports = { startForEachBatch, announce };
`,"record.cjs":`// Notes how each test ended.
'use strict';
const shard = require('../../../plugin/runtime/shared.cjs');
const { fileOf, nameOf } = require('./names.cjs');

/** @typedef {import('./internals.js').PlaywrightTest} Test */

/**
 * Playwright also says \`skipped\` of an attempt that a failure kept from running.
 * @param {Test} test
 */
const attemptsOf = (test) =>
  test.results.filter(({ status }) => status !== 'skipped' || test.expectedStatus === status);

/**
 * How a test ended, if it did. The last attempt decides, and a test that is marked to fail passes by failing.
 * @param {Test} test
 */
function endingOf(test) {
  const attempts = attemptsOf(test).filter(({ status }) => status !== 'interrupted');
  const last = attempts.at(-1);
  if (!last) return undefined;
  const seconds = Math.max(0, last.duration) / 1000;
  if (last.status === 'skipped') return { seconds, outcome: /** @type {const} */ ('skipped') };
  const failed = last.status !== test.expectedStatus;
  const fault = failed ? last : attempts.find(({ status }) => status !== test.expectedStatus);
  if (!fault) return { seconds, outcome: /** @type {const} */ ('passed') };
  const message =
    shard.textOf(fault.error) || \`Expected the test to end as \${test.expectedStatus}, but it \${fault.status}.\`;
  const line = [fault.error?.location, test.location].find((place) => place?.file === fileOf(test))?.line;
  return failed
    ? { seconds, outcome: /** @type {const} */ ('failed'), message, line }
    : { seconds, outcome: /** @type {const} */ ('passed'), flaky: message, line };
}

/** @param {Test} test */
function record(test) {
  const [file, last, ending] = [fileOf(test), attemptsOf(test).at(-1), endingOf(test)];
  if (last) shard.note({ type: 'start', file, at: last.startTime.getTime() });
  if (!ending) return shard.note({ type: 'unrun', file });
  shard.note({ type: 'test', file, name: nameOf(test), ...ending });
  shard.note({ type: 'end', file, seconds: ending.seconds });
}

/** @param {Test} test */
function recordSetUp(test) {
  const { message, line } = endingOf(test) ?? {};
  if (message) shard.note({ type: 'outside', file: fileOf(test), name: nameOf(test), message, line });
}

module.exports = { attemptsOf, record, recordSetUp };
`,"reporter.cjs":`// A reporter's \`preprocess\` may exclude tests, at the point where Playwright's own sharding would.
'use strict';
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { fileOf, filesOf, nameOf } = require('./names.cjs');
const { announce } = require('./queue.cjs');
const { attemptsOf, record, recordSetUp } = require('./record.cjs');
const { isPlanned, preprocessByHand, survey, unwantedIn } = require('./select.cjs');

/** @typedef {import('./internals.js').PlaywrightSuite} Suite */
/** @typedef {import('./internals.js').PlaywrightTest} Test */
/** @typedef {import('@playwright/test/reporter').TestError} TestError */

module.exports = class {
  selected = false;
  failed = false;
  /** @type {Set<Test>} */
  tests = new Set();
  /** @type {Set<string>} The files of set-up projects that are not this shard's items. */
  setUp = new Set();

  constructor() {
    // Neither a web server nor a test that starts Playwright itself may inherit us.
    if (process.env.PW_TEST_REPORTER === __filename) delete process.env.PW_TEST_REPORTER;
    shard.removeMarks();
    preprocessByHand(() => (this.selected = true));
  }

  printsToStdio() {
    return false;
  }

  /** @param {import('./internals.js').Preprocessing} step */
  async preprocess({ config, suite, testRun }) {
    if (config.shard) shard.refuseSharding('Playwright');
    if (shard.setup.listing) return;
    const { main, files, served, unserved } = survey(suite.suites);
    const stranded = shard.setup.userListed && unserved.find(isPlanned);
    if (stranded) {
      const fact = \`\${path.relative('', stranded)} runs only as set-up for other projects, and none of their tests is chosen.\`;
      shard.refuse(\`\${fact} Name its project with --project, or leave it out of tests.\`);
    }
    announce(files, served);
    this.selected = true;
    for (const project of main) {
      for (const test of unwantedIn(project)) testRun.exclude(test);
      // An empty project would still start its set-up projects.
      if (project.allTests().length === 0) testRun.exclude(project);
    }
  }

  /**
   * @param {import('@playwright/test/reporter').FullConfig} config
   * @param {Suite} suite
   */
  onBegin(config, suite) {
    if (config.shard) shard.refuseSharding('Playwright');
    this.tests = new Set(suite.allTests());
    this.setUp = new Set(filesOf([suite]).filter((file) => !shard.isOwn(file)));
    // Releases without preprocess have announced their files before there was a configuration to read.
    if (this.selected && shard.setup.queue) announce([], [], config);
    shard.noteDue([...this.tests].map((test) => [fileOf(test), nameOf(test)]));
    // After an error in a file Playwright begins with no tests, and tells of the error only then.
    if (this.selected || this.tests.size === 0) return;
    const { files, served } = survey(suite.suites);
    if (shard.setup.listing) shard.announce('playwright', files, served);
    shard.refuse('This release of Playwright does not let Shardwise select tests. Upgrade it, or use test-args.');
  }

  /** @param {TestError} error */
  onError(error) {
    this.failed = true;
    const { file, line } = error.location ?? {};
    const message = shard.textOf(error);
    // That is no failure of its own, but what --max-failures does after others.
    if (message.includes('Testing stopped early after')) return;
    shard.note(
      file === undefined || this.setUp.has(file)
        ? { type: 'outside', message, file, line }
        : { type: 'error', file, message },
    );
  }

  /** @param {Test} test */
  onTestBegin(test) {
    this.tests.add(test);
  }

  onEnd() {
    if (!this.selected && !this.failed) announce([]);
    const begun = new Set([...this.tests].filter((test) => attemptsOf(test).length > 0).map(fileOf));
    for (const test of this.tests) {
      const file = fileOf(test);
      // Set-up runs on every shard, and is an item only where the plan happens to have its file.
      if (!shard.isOwn(file)) recordSetUp(test);
      else if (begun.has(file)) record(test);
    }
    if (!process.argv.includes('--list')) shard.note({ type: 'done' });
  }
};
`,"select.cjs":`// Which of Playwright's projects and tests are for this shard.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { chainOf, fileOf, filesOf, nameOf } = require('./names.cjs');
const { announce } = require('./queue.cjs');

/** @typedef {import('./internals.js').PlaywrightSuite} Suite */
/** @typedef {import('./internals.js').PlaywrightTest} Test */

const ITEMS = shard.setup.allIds.map((id) => path.resolve(shard.setup.root, id) + path.sep);
/** @param {string} file */
const isPlanned = (file) => !shard.setup.userListed || ITEMS.some((item) => (file + path.sep).startsWith(item));

/**
 * A block in serial or default mode runs in order, so it goes wherever its first test goes.
 * @param {Test} test
 */
function leaderOf(test) {
  return (
    chainOf(test.parent)
      .find(({ _parallelMode: mode }) => mode === 'serial' || mode === 'default')
      ?.allTests()[0] ?? test
  );
}

/**
 * The projects that these need before or after them. Playwright adds those to every shard by itself.
 * @param {Suite[]} some
 * @param {Suite[]} all
 */
function neededBy(some, all) {
  /** @type {Set<Suite>} */
  const needed = new Set();
  /** @param {Suite} project */
  const visit = (project) => {
    const { dependencies, teardown } = project.project();
    for (const next of all.filter((other) => [...dependencies, teardown].includes(other.title) && !needed.has(other))) {
      needed.add(next);
      visit(next);
    }
  };
  some.forEach(visit);
  return [...needed];
}

/**
 * Tells the projects with tests to shard from the set-up projects, and finds those that some planned test needs.
 * @param {Suite[]} all
 */
function survey(all) {
  const setUp = neededBy(all, all);
  const main = all.filter((project) => !setUp.includes(project));
  const files = filesOf(main);
  const served = filesOf(
    neededBy(
      main.filter((project) => filesOf([project]).some(isPlanned)),
      all,
    ),
  ).filter((file) => !files.includes(file));
  return {
    main,
    files,
    served,
    unserved: filesOf(setUp).filter((file) => !files.includes(file) && !served.includes(file)),
  };
}

/**
 * Puts a project's files in the plan's order, and returns the tests that are not for this shard.
 * @param {Suite} project
 */
function unwantedIn(project) {
  const tests = project.allTests();
  for (const file of filesOf([project]).filter(shard.partOf))
    shard.noteNames(file, tests.filter((test) => fileOf(test) === file).map(nameOf));
  const unwanted = tests.filter((test) => !shard.wants(fileOf(test), nameOf(leaderOf(test))));
  const own = shard.own(project._entries ?? [], (entry) => entry.location.file);
  project._entries?.sort((a, b) => own.indexOf(a) - own.indexOf(b));
  return unwanted;
}

/**
 * Releases without preprocess: the same step, at the moment when a project's tests are added to the run.
 * @param {() => void} onSelected
 */
function preprocessByHand(onSelected) {
  const file = shard.loaded(/\\/playwright\\/lib\\/common\\/(test|index)\\.js$/) ?? '';
  const types = path.join(file, '..', '..', '..', 'types', 'testReporter.d.ts');
  if (!file || !fs.existsSync(types) || fs.readFileSync(types, 'utf8').includes('preprocess?(')) return;
  const own = path.join(file, '..', 'test.js');
  /** @type {Suite} */
  const prototype = (fs.existsSync(own) ? require(own).Suite : require(file).test.Suite).prototype;
  const { _addSuite: addSuite } = prototype;
  /** @type {(suite: Suite, unwanted: Set<Test>) => boolean} */
  const prune = (suite, unwanted) => {
    suite._entries = suite._entries.filter((entry) =>
      '_entries' in entry ? prune(entry, unwanted) : !unwanted.has(entry),
    );
    return suite._entries.length > 0;
  };
  prototype._addSuite = function (suite) {
    addSuite.call(this, suite);
    if (this._type !== 'root' || !suite._fullProject || shard.setup.listing) return;
    announce(filesOf([suite]));
    onSelected();
    if (!prune(suite, new Set(unwantedIn(suite)))) this._entries.pop();
  };
}

module.exports = { isPlanned, survey, unwantedIn, preprocessByHand };
`},zs="**/*.{spec,test}.{js,jsx,ts,tsx,mjs,cjs,mts,cts}",qn=["ts","js","mts","mjs","cts","cjs"].map(e=>`playwright.config.${e}`),Vs=/\bdescribe\.serial\b|\bdescribe\.configure\s*\([^)]*\b(serial|default)\b/g,
Kn={name:"playwright",files:Gs,marks:e=>process.env.PW_TEST_REPORTER?[]:[{name:"PW_TEST_REPORTER",entry:p().join(e,"reporter.cjs"),separator:","}],options:e=>["--pass-with-no-tests",...process.env.PW_TEST_REPORTER?
[`--add-reporter=${p().join(e,"reporter.cjs")}`]:[]],restores:ge.sP},Js=(e,n)=>e==="playwright"&&n[0]==="test",Gn={title:"Playwright",programs:["@playwright/test/cli.js","playwright/cli.js"],plugin:Kn,
patterns:e=>Ys(e).map(n=>(0,g.hG)(e,n,zs)),configs:qn,patternSettings:/\btestMatch\s*:(?![^\n]*(setup|teardown))/,args:e=>["test","--list","--reporter=null",...e.slice(1)]};function Ys(e){const t=[...(0,g.
o$)((0,g.FX)(e,qn)??"").matchAll(/\btestDir\s*:\s*(?:(['"])([^'"\n]*)\1\s*[,}\n])?/g)].map(s=>s[2]);return t.length>0&&t.every(s=>s!==void 0)?t:["."]}const Xs={title:"Playwright",signs:/\bplaywright[ /]test\b/,
recognises:Js,ownSharding:["--shard"],maySelectNothing:["--pass-with-no-tests","--only-changed"],async discover(e){const{userListed:n,log:t}=e,s=await sn(e,Gn);if(n){const r=n.filter(o=>s?.optional.includes(
o));return r.length>0&&t.info(`Not sharded, because Playwright runs set-up on every shard: ${(0,h.XT)(r)}.`),{ids:n.filter(o=>!r.includes(o)),listedBy:"user"}}return s?{ids:s.tests,listedBy:"runner"}:
rn(e,Gn)},testArgs(e,{root:n}){const t=(0,E.I)(n)?(0,$.realpathSync)(n):n;return e.map(s=>`/^${(0,h.Nt)(p().resolve(t,s))}$/`)},units(e,n,t){const s=we((0,g.o$)(p().resolve(t,e)),Vs);return s?ce(n,r=>Je(
r,s," \u203A ")):[]},plugin:Kn},Qs={"shardwise_channel.py":`"""The plugin's side of protocol.ts, for pytest."""
import json
import os
import uuid

# Taken now, because the tests may replace the file system or the clock later.
from json import dumps, loads
from os import rename, write
from os.path import exists
from time import sleep, time

HOME = os.path.abspath(os.path.join(os.path.dirname(__file__), "..", "..", ".."))
with open(os.path.join(HOME, "setup.json"), encoding="utf-8") as source:
    SETUP = json.load(source)
JOURNAL = os.open(
    os.path.join(HOME, "events", "%d-%s.jsonl" % (time() * 1000, uuid.uuid4())), os.O_WRONLY | os.O_CREAT | os.O_APPEND
)


def note(**event):
    if event["type"] == "start":
        event["at"] = time() * 1000
    write(JOURNAL, (dumps(event) + "\\n").encode())


def remove_marks():
    """Takes us out of the environment, so that a runner that a test starts is left alone."""
    for mark in SETUP["marks"]:
        name, entry, separator = mark["name"], mark["entry"], mark["separator"]
        old = os.environ.get(name, "")
        rest = old.replace(separator + entry, "").replace(entry + separator, "").replace(entry, "")
        if rest != old and rest:
            os.environ[name] = rest
        elif rest != old:
            del os.environ[name]


def ask(**message):
    name = os.path.join(HOME, "channel", str(uuid.uuid4()))
    with open(name + ".tmp", "w", encoding="utf-8") as target:
        target.write(dumps(message))
    rename(name + ".tmp", name + ".ask")
    while not exists(name + ".reply"):
        if not exists(HOME):
            os._exit(1)
        sleep(0.005)
    with open(name + ".reply", encoding="utf-8") as reply:
        return loads(reply.read())


def note_due(tests):
    """\`tests\` are pairs of a file and a name."""
    names = {}
    for file, name in tests:
        names.setdefault(file, []).append(name)
    for file, own in names.items():
        note(type="due", file=file, names=own)
`,"shardwise_failures.py":`"""What a report of pytest says of a failure."""
import os

LONGEST = 2000


def excerpt_of(report):
    """pytest ends its text with the error, so that comes first here, ahead of as much of the text's end as fits."""
    text = report.longreprtext
    crash = getattr(getattr(report.longrepr, "reprcrash", None), "message", None)
    errors = [line[1:].strip() for line in text.splitlines() if line.startswith("E ")]
    lead = (crash or "\\n".join(errors[-5:]))[: LONGEST // 2]
    room = LONGEST - len(lead) - 2
    tail = text if len(text) <= room else text[-room:].split("\\n", 1)[-1]
    return lead + "\\n\\n" + tail if lead else tail


def line_of(report, file):
    """The last line of the test's own file that the failure passed through."""
    entries = getattr(getattr(report.longrepr, "reprtraceback", None), "reprentries", ())
    places = [getattr(entry, "reprfileloc", None) for entry in entries] + [getattr(report.longrepr, "reprcrash", None)]
    lines = [place.lineno for place in places if place and os.path.abspath(str(place.path)) == file]
    return lines[-1] if lines else None
`,"shardwise_names.py":`"""The file and the name by which Shardwise knows a test, and which tasks have it."""
import os
import re

import pytest


def key_of(path):
    return os.path.normcase(os.path.abspath(str(path)))


def file_of(node):
    return str(getattr(node, "path", None) or node.fspath)


def root_of(config):
    return str(getattr(config, "rootpath", None) or config.rootdir)


def name_of(test):
    """The node id after the file, without the group that xdist adds to it."""
    names = []
    for node in test.listchain():
        names = [] if isinstance(node, pytest.File) else names + [node.name]
    return "::".join(names)


def value_of(test):
    """What a numbered parameter such as \`case3\` stands for."""
    spec = getattr(test, "callspec", None)
    numbered = [name for name in (spec.params if spec else ()) if re.search(re.escape(name) + r"\\d", spec.id)]
    return re.sub(r"0x[0-9a-f]+", "", repr([spec.params[name] for name in sorted(numbered)]))[:200]


def is_part(task):
    return "only" in task or "except" in task


def by_file(tasks):
    return {task["file"]: dict(task, names=set(task.get("only", task.get("except", ())))) for task in tasks}


def places_in(tests, lists):
    """For each list of tasks, the places of the tests that it has."""
    having = {}
    for at, tasks in enumerate(lists):
        for file, task in tasks.items():
            having.setdefault(file, []).append((at, task))
    places = [[] for _ in lists]
    for place, test in enumerate(tests):
        for at, task in having.get(file_of(test), ()):
            if (name_of(test) in task["names"]) == ("only" in task):
                places[at].append(place)
    return places


def dependencies_of(test):
    """What pytest-dependency wants to have passed in other files. Without it, it skips the test and pytest passes."""
    marks = [mark.kwargs for mark in test.iter_markers("dependency")]
    return [name for mark in marks if mark.get("scope") in ("session", "package") for name in mark.get("depends") or ()]
`,"shardwise_pytest.py":`"""Narrows pytest to this shard. Under xdist it runs in the controller, which collects nothing, and in every worker."""
import fnmatch
import glob
import os

import pytest
from shardwise_channel import SETUP, ask, note, note_due, remove_marks
from shardwise_failures import excerpt_of, line_of
from shardwise_names import by_file, dependencies_of, file_of, is_part, key_of, name_of, places_in, root_of, value_of
from shardwise_queue import Loop, claiming_scheduler, tell_controller

NOTHING_COLLECTED = 5
SNAPSHOT_UPDATES = ("update_snapshots", "snapshot_update", "inline_snapshot")


class Shard:
    def __init__(self, config):
        self.config = config
        others = {key_of(path) for path in SETUP["others"]}
        self.is_own = {key: key not in others for key in (key_of(os.path.join(SETUP["root"], one)) for one in SETUP["allIds"])}
        self.found = {}
        self.tests = {}
        self.running = None
        self.last_file = None
        self.ran_files = set()
        self.split_files = set(map(key_of, SETUP["split"]))
        self.announced = self.has_tests_elsewhere = False
        self.exit_code = None
        # Under a queue, the tasks of each batch by file.
        self.batches = None

    def owns(self, path):
        """Whether this shard has the item that a file is, or lies in. None for a file outside the plan."""
        for key in (key_of(path), key_of(os.path.realpath(path))):
            while key not in self.is_own and os.path.dirname(key) != key:
                key = os.path.dirname(key)
            if key in self.is_own:
                return self.is_own[key]
        return None

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self):
        """What the user listed runs even if testpaths or python_files would pass it by, as it would when named."""
        config = self.config
        if config.pluginmanager.hasplugin("dsession"):
            return
        remove_marks()
        patterns = list(config.getini("python_files"))
        for path in filter(os.path.exists, SETUP["toAdd"]):
            name = os.path.basename(path)
            is_module = name.endswith(".py") and name not in ("conftest.py", "__init__.py")
            if is_module and not any(fnmatch.fnmatch(name, one) for one in patterns):
                config.addinivalue_line("python_files", glob.escape(path))
            covered = any((key_of(path) + os.sep).startswith(os.path.join(key_of(arg), "")) for arg in config.args)
            if not covered and not config.option.file_or_dir:
                # pytest cuts an argument at "[".
                config.args.append(os.path.dirname(path[: path.index("[")]) if "[" in path else path)

    def look_at(self, collector):
        """Other shards' files are not even imported. Files outside the plan are, to learn whether they hold tests."""
        path = file_of(collector)
        owns = self.owns(path)
        if SETUP["listing"] and type(collector).__name__.startswith("Doctest"):
            with open(path, "rb") as source:
                owns = False if b">>>" in source.read() else None
        elif SETUP["listing"]:
            owns = False
        if owns is not None:
            self.found[path] = True
        is_named = any("::" in arg and key_of(arg.split("::")[0]) == key_of(path) for arg in self.config.args)
        if not owns and not is_named and (owns is False or SETUP["userListed"] or SETUP["listing"]):
            collector.collect = list

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_make_collect_report(self, collector):
        is_file = isinstance(collector, pytest.File) and not isinstance(collector, pytest.Package)
        if is_file:
            self.look_at(collector)
        report = (yield).get_result()
        if report.failed and (is_file or isinstance(collector, pytest.Class)):
            note(type="error", file=file_of(collector), message=excerpt_of(report))

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(self, config, items):
        if SETUP["listing"]:
            note(type="announced", files=list(self.found))
            os._exit(0)
        # Before the other plugins, so that their order prevails.
        ranks = {key_of(path): rank for rank, path in enumerate(SETUP["own"])}
        if not SETUP["watching"]:
            items.sort(key=lambda test: ranks.get(key_of(file_of(test)), len(ranks)))
        # After them, so that to a snapshot plugin the tests of other parts are deselected, and not gone.
        yield
        files = list(dict.fromkeys(list(self.found) + [file_of(test) for test in items]))
        start = {"start": config.workerinput["testrunuid"]} if hasattr(config, "workerinput") else {}
        reply = ask(runner="pytest", cwd=os.getcwd(), args=list(config.invocation_params.args), files=files, **start)
        if reply.get("free"):
            return
        note(type="announced", files=[])
        self.announced = True
        self.exit_code = reply.get("exit")
        self.has_tests_elsewhere = bool(files) and self.exit_code is None
        lists = [by_file(tasks) for tasks in reply.get("batches", [reply["tasks"]])]
        self.batches = lists if "batches" in reply else None
        self.narrow(items, lists)

    def narrow(self, items, lists):
        parts = {file: [] for tasks in lists for file, task in tasks.items() if is_part(task)}
        for test in items:
            parts.get(file_of(test), []).append(test)
        for file, tests in parts.items():
            note(type="names", file=file, names=list(map(name_of, tests)), values=list(map(value_of, tests)))
        chosen = [[items[place] for place in places] for places in places_in(items, lists)]
        refusal = next(filter(None, (self.refusal_of(own + chosen[0], list(parts)) for own in chosen)), None)
        if refusal:
            note(type="refusal", message=refusal)
            chosen, self.has_tests_elsewhere, self.batches = [], False, None
        self.tests = {test.nodeid: {"file": file_of(test), "name": name_of(test)} for own in chosen for test in own}
        others = [test for test in items if test.nodeid not in self.tests]
        items[:] = [test for test in items if test.nodeid in self.tests]
        if others:
            self.config.hook.pytest_deselected(items=others)

    def tests_by_batch(self, items):
        return [[[place, file_of(items[place]), name_of(items[place])] for place in places] for places in places_in(items, self.batches)]

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_finish(self, session):
        worker = getattr(self.config, "workerinput", None)
        if worker and SETUP["queue"]:
            everything = [[[place, file_of(test), name_of(test)] for place, test in enumerate(session.items)]]
            tell_controller(self.config, self.tests_by_batch(session.items) if self.batches else everything)
        elif self.announced and not self.batches and (not worker or worker["workerid"] == "gw0"):
            note_due([(file_of(test), name_of(test)) for test in session.items])

    @pytest.hookimpl(hookwrapper=True, optionalhook=True)
    def pytest_xdist_make_scheduler(self, config, log):
        outcome = yield
        if SETUP["queue"]:
            outcome.force_result(claiming_scheduler(config, log, outcome.get_result()))

    def refusal_of(self, own, parts):
        if parts and any(getattr(self.config.option, name, None) not in (None, False, "disable") for name in SNAPSHOT_UPDATES):
            return (
                "The command updates snapshots, but this shard has only a part of %s, and would drop those of the rest. "
                "Update them with split-heavy off." % os.path.relpath(parts[0])
            )
        here = {test.nodeid for test in own} | {mark.kwargs.get("name") for test in own for mark in test.iter_markers("dependency")}
        for test in [] if SETUP["watching"] else own:
            for name in dependencies_of(test):
                if name not in here:
                    return (
                        "%s depends on %s, which does not run on this shard, so pytest would skip it. "
                        "Keep the two files together with group-by." % (test.nodeid, name)
                    )
        return None

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_protocol(self, item, nextitem):
        test = self.tests.get(item.nodeid)
        if test is None:
            yield
            return
        if self.last_file != test["file"]:
            note(type="start", file=test["file"])
        self.last_file = test["file"]
        self.running = dict(test, seconds=0, outcome=None)
        yield
        if self.running["outcome"] is None:
            return
        note(type="test", **self.running)
        if not isinstance(nextitem, pytest.Item) or self.tests.get(nextitem.nodeid, {}).get("file") != test["file"]:
            note(type="end", file=test["file"], seconds=0)
            self.last_file = None

    def pytest_runtest_logreport(self, report):
        # Under a queue the other parts of a split file were not deselected, so its tests are named one by one.
        file = report.nodeid.split("::")[0]
        is_split = SETUP["queue"] and key_of(os.path.join(root_of(self.config), file)) in self.split_files
        self.ran_files.add(report.nodeid if is_split else file)
        test = self.running
        if test is None:
            return
        test["seconds"] += report.duration
        if report.outcome == "rerun" and "flaky" not in test:
            test.update(flaky=excerpt_of(report), line=line_of(report, test["file"]))
        if report.outcome == "rerun":
            test["outcome"] = None
        elif report.failed and test["outcome"] != "failed":
            test.update(outcome="failed", message=excerpt_of(report), line=line_of(report, test["file"]))
        elif test["outcome"] != "failed" and (report.skipped or report.when == "call"):
            # An expected failure is reported as a skip, but it ran.
            ran = not report.skipped or (report.when == "call" and hasattr(report, "wasxfail"))
            test["outcome"] = "passed" if ran else "skipped"

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtestloop(self, session):
        outcome = yield
        only_looks = session.config.option.collectonly or getattr(session.config.option, "setuponly", False)
        if self.announced and outcome.excinfo is None and not only_looks:
            note(type="done")
        if hasattr(self.config, "workeroutput"):
            self.config.workeroutput["shardwise_elsewhere"] = self.has_tests_elsewhere

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node):
        self.has_tests_elsewhere |= getattr(node, "workeroutput", {}).get("shardwise_elsewhere", False)

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_sessionfinish(self, session):
        if self.has_tests_elsewhere and not SETUP["watching"]:
            # syrupy takes a run that names no paths for the whole suite, and deletes the snapshots that it did not use.
            self.config.option.file_or_dir = [os.path.join(root_of(self.config), file) for file in sorted(self.ran_files)]
            self.config.option.pyargs = False
        yield
        if self.exit_code is not None:
            session.exitstatus = self.exit_code
        elif session.exitstatus == NOTHING_COLLECTED and self.has_tests_elsewhere:
            session.exitstatus = 0


CONFIGURED = []


def pytest_configure(config):
    # A test that runs pytest in its own process is left alone, and so is a command's own listing.
    if not CONFIGURED and (SETUP["listing"] or not config.option.collectonly):
        CONFIGURED.append(True)
        shard = Shard(config)
        config.pluginmanager.register(shard, "shardwise-shard")
        config.pluginmanager.register(Loop(shard), "shardwise-loop")


def pytest_unconfigure(config):
    if config.pluginmanager.hasplugin("shardwise-shard"):
        CONFIGURED.clear()
`,"shardwise_queue.py":`"""Under a queue pytest has collected every file, and runs only the tests that the shard claims."""
import json
import os
from collections import deque

import pytest
from shardwise_channel import HOME, ask, note_due


class Batches:
    """\`batches\` has, for each batch, its tests as \`[place among the collected, file, name]\`."""

    def __init__(self, batches):
        self.batches = batches
        self.asked = 0
        self.is_empty = False

    def claim(self):
        """The places of the next batch that has any tests."""
        while not self.is_empty:
            numbers = ask(after=self.asked)["batches"]
            self.asked += 1
            self.is_empty = not numbers
            tests = [test for number in numbers if number < len(self.batches) for test in self.batches[number]]
            note_due([(file, name) for _, file, name in tests])
            if tests:
                return [place for place, _, _ in tests]
        return []


class Upcoming:
    """Stands for the test after a batch's last. pytest needs it only for the teardown, so only then is it claimed."""

    def __init__(self, find):
        self._find = find

    def __bool__(self):
        return self._find() is not None

    def __getattr__(self, name):
        return getattr(self._find(), name)


def run_claimed(session, batches):
    """pytest's own loop, over the claimed tests."""
    collected, waiting, ran = session.items, deque(), []

    def upcoming():
        if not waiting and not (session.shouldfail or session.shouldstop):
            waiting.extend(collected[place] for place in batches.claim())
        return waiting[0] if waiting else None

    try:
        while upcoming() is not None:
            ran.append(waiting.popleft())
            session.config.hook.pytest_runtest_protocol(item=ran[-1], nextitem=waiting[0] if waiting else Upcoming(upcoming))
            if session.shouldfail:
                raise session.Failed(session.shouldfail)
            if session.shouldstop:
                raise session.Interrupted(session.shouldstop)
    finally:
        session.items = ran + list(waiting)
        own = set(session.items)
        others = [test for test in collected if test not in own]
        if others:
            session.config.hook.pytest_deselected(items=others)


class Loop:
    """Takes the place of pytest's own loop under a queue. \`Shard\` already wraps that hook, and so cannot have it."""

    def __init__(self, shard):
        self.shard = shard

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        option = session.config.option
        has_errors = session.testsfailed and not option.continue_on_collection_errors
        if not self.shard.batches or hasattr(session.config, "workerinput") or has_errors or option.collectonly:
            return None
        run_claimed(session, Batches(self.shard.tests_by_batch(session.items)))
        return True


def file_for(worker):
    return os.path.join(HOME, "batches-%s-%s.json" % (worker["testrunuid"], worker["workerid"]))


def tell_controller(config, batches):
    with open(file_for(config.workerinput), "w", encoding="utf-8") as target:
        json.dump(batches, target)


def claiming_scheduler(config, log, displaced):
    """xdist's controller feeds the workers from the claimed batches. What its own scheduler keeps together stays so."""
    from xdist.scheduler import LoadScheduling

    if config.getvalue("dist") == "each":
        raise pytest.UsageError("--dist each runs every test on every worker, which a queue cannot do. Turn queue off.")
    scope_of = getattr(displaced, "_split_scope", None)

    class Claiming(LoadScheduling):
        batches = None

        def schedule(self):
            if self.collection is None:
                if not self._check_nodes_have_same_collection():
                    self.log("**Different tests collected, aborting run**")
                    return
                node, self.collection = next(iter(self.node2collection.items()))
                with open(file_for(node.workerinput), encoding="utf-8") as source:
                    self.batches = Batches(json.load(source))
            # A worker starts a test only once it has the next too.
            for least in (1, 2):
                for node in self.nodes:
                    self.fill(node, least)

        def check_schedule(self, node, duration=0):
            self.fill(node, 2)

        def fill(self, node, least):
            while self.batches and node in self.node2collection and not node.shutting_down and len(self.node2pending[node]) < least:
                if not self.pending and not config.pluginmanager.getplugin("dsession").shouldstop:
                    self.pending[:] = self.in_scopes(self.batches.claim())
                if not self.pending:
                    node.shutdown()
                    return
                self._send_tests(node, self.first_scope())

        def scope_at(self, place):
            return scope_of(self.collection[place]) if scope_of else place

        def in_scopes(self, places):
            scopes = {}
            for place in places:
                scopes.setdefault(self.scope_at(place), []).append(place)
            return [place for scope in scopes.values() for place in scope]

        def first_scope(self):
            scope, size = self.scope_at(self.pending[0]), 1
            while size < len(self.pending) and self.scope_at(self.pending[size]) == scope:
                size += 1
            return size

    return Claiming(config, log)
`,"sitecustomize.py":`"""Python loads this at start-up. tox, nox and the like start pytest in an environment of their own making, and this
puts our entries back into it. Once pytest has taken them out of its own, there are none left to put back."""
import atexit
import os
import sys

FOLDER = os.path.dirname(os.path.abspath(__file__))


def read_setup():
    import json

    with open(os.path.join(FOLDER, "..", "..", "..", "setup.json"), encoding="utf-8") as source:
        return json.load(source)


def keep_marks(marks):
    import subprocess

    plugins = [name for name in os.environ.get("PYTEST_PLUGINS", "").split(",") if name]
    if "shardwise_pytest" not in plugins:
        os.environ["PYTEST_PLUGINS"] = ",".join(plugins + ["shardwise_pytest"])
    start = subprocess.Popen.__init__

    def with_marks(env):
        env = dict(env)
        ours = [mark for mark in marks if mark["name"] != "PATH" and mark["entry"] in os.environ.get(mark["name"], "")]
        for mark in ours:
            old = env.get(mark["name"], "")
            if mark["entry"] not in old:
                keeps_default = mark["name"] == "PHP_INI_SCAN_DIR"
                env[mark["name"]] = (old + mark["separator"] if old or keeps_default else "") + mark["entry"]
        if ours and "PYTHONHASHSEED" in os.environ:
            env["PYTHONHASHSEED"] = os.environ["PYTHONHASHSEED"]
        return env

    def start_with_marks(self, *args, **options):
        if options.get("env") is not None and all(isinstance(name, str) for name in options["env"]):
            options["env"] = with_marks(options["env"])
        start(self, *args, **options)

    subprocess.Popen.__init__ = start_with_marks


def note_other_runner(pattern):
    import re

    spec = getattr(sys.modules.get("__main__"), "__spec__", None)
    name = spec.name.split(".")[0] if spec else os.path.basename("".join(sys.argv[:1]))
    if re.search(pattern, name) and FOLDER in os.environ.get("PYTHONPATH", ""):
        from shardwise_channel import note

        note(type="other", name=name)


def load_the_hidden_one():
    import importlib.machinery
    import importlib.util

    others = [folder for folder in sys.path if os.path.abspath(folder) != FOLDER]
    spec = importlib.machinery.PathFinder.find_spec("sitecustomize", others)
    if spec:
        sys.modules["sitecustomize"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["sitecustomize"])


if sys.version_info >= (3, 6):
    SETUP = read_setup()
    keep_marks(SETUP["marks"])
    atexit.register(note_other_runner, SETUP["otherRunners"])
    load_the_hidden_one()
`};var Zs=d(3292),zn=d(3175);const Vn=["pytest.toml",".pytest.toml","pytest.ini",".pytest.ini","pyproject.toml","tox.ini","setup.cfg"],er=/^\[(?:tool:)?pytest\][^\n]*\n((?:(?!\[)[^\n]*\n?)*)/m,nr=/^(-[kmcponWr]|--(?!(verbose|quiet|exitfirst|lf|ff|nf|sw|pdb|strict.*|no-.*|disable-.*|doctest-modules|cov-(branch|append)|showlocals|forked|(reuse|create)-db)$)[^=]+)$/,
tr=/doctest|collect|norecursedirs|--(ignore|pyargs|override-ini|rootdir|nb)|(^|\s)-o/;function Jn(e){return typeof e=="string"?(0,zn.B_)(e).flat():(0,ke.c3)(e).map(String)}function sr(e){try{const n=(0,Zs.
qg)(e),t=n.pytest??(0,ke.Pf)(n.tool).pytest;return t===void 0?void 0:s=>Jn((0,ke.Pf)((0,ke.Pf)(t).ini_options??t)[s])}catch{return}}function rr(e){const n=er.exec(e)?.[1]?.replace(/(^|\s)[#;].*/g,"");
if(n!==void 0)return t=>Jn(new RegExp(`^${t}[ \\t]*[=:](.*(?:\\n[ \\t]+.*)*)`,"m").exec(n)?.[1])}function or(e,n){const t=[...(0,f.sm)(n,"-c","--config-file"),...Vn].map(c=>(c.endsWith(".toml")?sr:rr)(
(0,g.o$)(p().resolve(e,c)))).find(c=>c!==void 0),s=t?.("python_files")??[],r=s.length>0?s:["test_*.py","*_test.py"],o=c=>(0,E.I)(p().resolve(e,c))!==void 0,i=(0,f.sj)(n,nr).paths.map(c=>c.split("::")[0]??
c),a=(t?.("testpaths")??[]).filter(c=>o(c)||c.includes("*"));return([i.filter(o),a,["."]].find(c=>c.length>0)??[]).flatMap(c=>(0,E.I)(p().resolve(e,c))==="file"?[(0,g.hG)(e,c,"").slice(0,-1)]:r.map(y=>o(
c)?(0,g.hG)(e,c,`**/${y}`):`${c}/**/${y}`))}function ir(e,n,t){const s=[...(0,f.sm)(n,"-c","--config-file"),...Vn,...t];return[...n,process.env.PYTEST_ADDOPTS??"",...s.map(o=>(0,g.o$)(p().resolve(e,o)))].
some(o=>tr.test(o))}const ar=/\bmark\.(dependency|depends|incremental|order|run|serial|xdist_group)\b/,Yn={name:"pytest",files:Qs,marks:e=>[(0,ge.D2)("PYTHONPATH",e),{name:"PYTEST_PLUGINS",entry:"shar\
dwise_pytest",separator:","}],isFragile:!0,barrier:{pattern:/\bpython[\d.]*\}?( -\w+)* -[a-zB]*[IE]/,wayOut:"Python's -I and -E hide the plugin from it: use -s, or -sP from Python 3.11, in their place\
."},options:()=>["-p","shardwise_pytest"],namesTests:()=>!1,restores:{variable:"PYTHONPATH",programs:["pytest","py.test","python","python3","coverage"]}};async function lr(e){const{root:n,userListed:t,
command:s,isOpen:r,glob:o,log:i}=e;if(t)return{ids:[...t],listedBy:"user"};const a=(await o(or(n,(0,f.TD)(s)))).filter(b=>b.endsWith(".py"));if(r&&a.length>0&&!ir(n,(0,f.TD)(s),await(0,g.hT)(n,["**/co\
nftest.py"])))return{ids:a,listedBy:"defaults"};const l=s?s.head.slice(-1):["pytest"],c=s?.head.find(b=>/^(python[\d.]*|py|pypy[\d.]*)$/.test((0,g.oQ)(b))),y=[...c===void 0?l:[c,"-m","pytest"],...(0,f.
TD)(s),"--collect-only"],w=await tn(e,Yn,y);return s&&typeof w!="string"?{ids:w.tests,listedBy:"runner"}:(s&&typeof w=="string"&&i.info(`pytest could not list its tests (${w}), so its settings are rea\
d instead.`),{ids:[...a,...typeof w=="string"?[]:w.tests],listedBy:"defaults"})}const cr={title:"pytest",signs:/\bpy\.?test\b/,recognises:e=>/^py\.?test(-\d[\d.]*)?$/.test(e),ownSharding:["--splits","\
--num-shards","--shard-id","--test-group-count"],discover:lr,testArgs(e,{allIds:n}){const t=a=>a.split("::")[0]?.includes("[")??!1,s=[...new Set(e.filter(t).map(a=>a.slice(0,a.lastIndexOf("/",a.indexOf(
"["))+1)))],r=s.filter(a=>!s.some(l=>l!==a&&a.startsWith(l))),o=a=>r.some(l=>a.startsWith(l)),i=new Set(e);return[...e.filter(a=>!o(a)).map(a=>a.startsWith("@")?`./${a}`:(0,h.qx)(a)),...r.map(a=>(0,h.
qx)(a||".")),...n.filter(a=>o(a)&&!i.has(a)).map(a=>`--ignore=${a}`)]},units:(e,n,t)=>ar.test((0,g.o$)(p().resolve(t,e)))?[]:ce(n,s=>s),plugin:Yn,staysUp:!0},dr={"shardwise_rspec.rb":`# Loaded with --\
require. It listens beside the user's formatters, since naming one would displace the default.
return if ENV['SHARDWISE_RUBY'] == 'taken' || defined?(ShardwiseRSpec)

require_relative '../../../plugin/runtime/shardwise'

module ShardwiseRSpec
  # A spec that runs RSpec in its own process has another configuration, and is left alone.
  CONFIG = RSpec.configuration
  FIRST_ENV = ENV.to_h
  STARTED_AS = ENV.delete('SHARDWISE_LOAD_ALL')
  LOAD_ALL = !STARTED_AS.nil? || Shardwise::SETUP[:queue]
  FOCUS = /^\\s*(RSpec\\.)?f(it|describe|context|example|specify|scenario|feature)\\b|:focus\\b|\\bfocus:/.freeze
  # The spec files of all shards by real path, and the one that each top-level group belongs to.
  SPECS = {}
  OWNERS = {}.compare_by_identity
  Shardwise.remove_marks

  class << self
    attr_accessor :counting_all

    def select_files(config, found)
      all = (found | added_files(config)).map { |file| Shardwise.text(File.expand_path(file)) }.uniq
      # RSpec is left to fail on a path that does not exist.
      existing, missing = all.partition { |file| File.exist?(file) }
      reply = Shardwise.announce('rspec', existing, STARTED_AS || Shardwise::NAME)
      existing.each { |file| SPECS[Shardwise.real(file)] ||= file }
      @planned = existing - reply[:leftOut]
      missing + (LOAD_ALL ? @planned : reply[:tasks].map { |task| task[:file] })
    end

    # What the user listed runs even if the pattern would pass it by, as it would when named.
    def added_files(config)
      excluded = Dir.glob(["{#{config.exclude_pattern}}", "#{config.default_path}/{#{config.exclude_pattern}}"])
      Shardwise::SETUP[:toAdd].select { |path| File.file?(path) } - excluded.map { |file| File.expand_path(file) }
    end

    # Whether a filter matches anything can depend on the files of other shards. Those are then loaded too.
    def files_that_affect_filters(config)
      others = LOAD_ALL ? [] : (@planned || []).reject { |file| Shardwise::TASKS.key?(file) }
      falls_back = config.run_all_when_everything_filtered? && !config.inclusion_filter.empty?
      falls_back || others.any? { |file| File.read(file, encoding: 'UTF-8').scrub.match?(FOCUS) } ? others : []
    end

    # A group belongs to the spec file whose loading declares it, wherever its block is written.
    def adopt(group)
      # Bootsnap's compiled files are labelled as the main program is.
      tops = caller_locations.select { |frame| ['<top (required)>', '<main>'].include?(frame.label) }
      loading = tops.map { |frame| Shardwise.real(frame.absolute_path || frame.path) }
      spec = loading.find { |file| SPECS.key?(file) }
      return unless spec

      start_again(loading.first) if spec != loading.first && !LOAD_ALL && !Shardwise::SETUP[:watching]
      OWNERS[group] = SPECS[spec]
    end

    # A required file declares its groups once, for the spec file that loads first. All shards agree on which that is
    # only if they load all spec files in the unsharded order.
    def start_again(file)
      Shardwise.note(type: 'info', message: "#{file} declares tests but is no test file. " \\
                                            'Starting again with all test files loaded, so that one shard runs them.')
      Shardwise.note(type: 'done')
      includes = $LOAD_PATH.map { |folder| "-I#{folder}" }
      env = FIRST_ENV.merge('SHARDWISE_LOAD_ALL' => Shardwise::NAME)
      exec(env, RbConfig.ruby, *includes, $PROGRAM_NAME, *ARGV, unsetenv_others: true)
    end

    def file_of(group)
      OWNERS[group.parent_groups.last] || Shardwise.text(File.expand_path(group.metadata[:rerun_file_path]))
    end

    # An example without a description gains one by running, and must not change sides then.
    def name_of(example)
      example.metadata[:shardwise_name] ||= example.full_description
    end

    def wants?(example)
      file = file_of(example.example_group)
      # An example that no spec file brought in, such as one from --require, exists on every shard.
      SPECS.key?(Shardwise.real(file)) ? Shardwise.wants?(file, name_of(example)) : Shardwise.first?
    end

    def note_due(groups)
      examples = groups.flat_map(&:descendants).flat_map(&:filtered_examples)
      examples.group_by { |example| file_of(example.example_group) }.each do |file, own|
        Shardwise.note(type: 'due', file: file, names: own.map { |example| name_of(example) })
      end
    end

    # The groups that have examples in the current batch. RSpec remembers what it filtered for the one before.
    def groups_in_batch(all)
      RSpec.world.filtered_examples.clear
      ranks = Shardwise::TASKS.keys.each_with_index.to_h
      own = all.select { |group| Shardwise.first? || ranks.key?(file_of(group)) }
      own.flat_map(&:descendants).each { |group| group.instance_variable_set(:@descendant_filtered_examples, nil) }
      own = own.reject { |group| group.descendant_filtered_examples.empty? }
      return own if CONFIG.ordering_registry.fetch(:global).class != RSpec::Core::Ordering::Identity

      own.sort_by.with_index { |group, at| [ranks.fetch(file_of(group), -1), at] }
    end

    def note_examples(world)
      examples = world.example_groups.flat_map(&:descendants).flat_map(&:examples)
      examples.group_by { |example| file_of(example.example_group) }.each do |file, own|
        Shardwise.note_names(file, own.map { |example| name_of(example) })
      end
      focused = CONFIG.inclusion_filter.rules.key?(:focus) && examples.find { |example| example.metadata[:focus] }
      Shardwise.note(type: 'warning', message: "#{focused.location} is focused, so most tests do not run.") if focused
    end
  end

  module Files
    def files_to_run
      found = super
      (@shardwise ||= {})[found.dup] ||= ShardwiseRSpec.select_files(self, found)
    end

    def load_spec_files
      super
      ShardwiseRSpec.files_that_affect_filters(self).each { |file| load_file_handling_errors(:load, file) }
    end

    def fail_if_no_examples
      false
    end
  end

  # RSpec maps over its groups to run them, between its suite hooks. This list gives it those that the shard claims.
  module Claimed
    def map(&block)
      results = []
      return results if RSpec.world.wants_to_quit

      Shardwise.each_batch do
        groups = ShardwiseRSpec.groups_in_batch(Array.new(self))
        ShardwiseRSpec.note_due(groups)
        results.concat(groups.map(&block))
        break if RSpec.world.wants_to_quit
      end
      results
    end
  end

  module Groups
    def ordered_example_groups
      return super.dup.extend(Claimed) if Shardwise.queue?

      super.tap { |groups| ShardwiseRSpec.note_due(groups) }
    end

    def record(group)
      ShardwiseRSpec.adopt(group) if group.top_level?
      super
    end

    # RSpec decides here whether its filter has matched nothing, which must not depend on the shard.
    def announce_filters
      ShardwiseRSpec.counting_all = true
      super
    ensure
      ShardwiseRSpec.counting_all = false
      filtered_examples.clear
      ShardwiseRSpec.note_examples(self)
    end
  end

  module Examples
    def prune(examples)
      ShardwiseRSpec.counting_all ? super : super.select { |example| ShardwiseRSpec.wants?(example) }
    end
  end

  module Reporting
    def start(*)
      events = %i[example_group_started example_group_finished example_finished stop]
      register_listener(Listener.new, *events) if @configuration.equal?(CONFIG)
      super
    end

    def notify_non_example_exception(error, context)
      file = context[/while loading (.+)\\.\\z/, 1] || context[/While loading (.+) a /, 1]
      message = "#{error.class}: #{error.message}"
      event = file ? { type: 'error', file: File.expand_path(file) } : { type: 'outside' }
      Shardwise.note(event.merge(message: file ? message : "#{context}\\n#{message}")) if @configuration.equal?(CONFIG)
      super
    end
  end

  class Listener
    OUTCOMES = { passed: 'passed', failed: 'failed' }.freeze

    def initialize
      @open = 0
    end

    def example_group_started(notification)
      return unless counts?(notification.group)

      @open += 1
      @started = RSpec::Core::Time.now
      Shardwise.note(type: 'start', file: ShardwiseRSpec.file_of(notification.group))
    end

    def example_group_finished(notification)
      # A group also finishes when an example ends the process, which leaves that exception pending.
      return unless counts?(notification.group) && !$!.is_a?(SystemExit)

      @open -= 1
      seconds = (RSpec::Core::Time.now - @started).to_f
      Shardwise.note(type: 'end', file: ShardwiseRSpec.file_of(notification.group), seconds: seconds)
    end

    def example_finished(notification)
      example = notification.example
      result = example.execution_result
      file = ShardwiseRSpec.file_of(example.example_group)
      # An example that has gained a description was due under another name.
      name = example.full_description
      was = ShardwiseRSpec.name_of(example)
      Shardwise.note({ type: 'test', file: file, name: name, seconds: result.run_time.to_f,
                       outcome: OUTCOMES.fetch(result.status, 'skipped'), message: example.exception&.message,
                       line: Shardwise.line_in(file, example.exception) }.merge(was == name ? {} : { was: was }))
    end

    def stop(_notification)
      Shardwise.note(type: 'done') if @open.zero? && !$!.is_a?(SystemExit)
    end

    private

    # RSpec also enters the groups that have nothing for this shard.
    def counts?(group)
      group.top_level? && !group.descendant_filtered_examples.empty?
    end
  end

  CONFIG.singleton_class.prepend(Files)
  CONFIG.filter_manager.singleton_class.prepend(Examples)
  RSpec.world.singleton_class.prepend(Groups)
  RSpec::Core::Reporter.prepend(Reporting)
end
`},Xn=new RegExp("^(-[IrOfoPeEtp]|--(require|options|order|seed|format|out|deprecation-out|pattern|exclude-pattern|example|example-matches|tag|default-path|(failure|error)-exit-code|drb-port|profile))\
$"),fr=/(?:^| )(is expected (?:not )?to |example at \.)/,Qn=e=>p().join(e,"shardwise_rspec.rb").replaceAll(p().sep,"/"),ur={name:"rspec",files:dr,marks:e=>[{name:"SPEC_OPTS",entry:`--require ${(0,h.ZL)(
Qn(e))}`,separator:" "}],options:(e,n,t)=>["--require",Qn(e),...t.filter(s=>(0,E.I)(s)==="directory")],namesTests:e=>(0,f.sj)(e,Xn).paths.length>0,restores:{variable:"SPEC_OPTS",programs:["rspec","rub\
y","rake","bundle"]}};function pr(e,n){const t=p().resolve(e,(0,f.sm)(n,"-O","--options").at(-1)??".rspec"),s=[...(0,zn.B_)((0,g.o$)(t).replace(/^\s*#.*/gm,"")).flat(),...n],r=(...l)=>(0,f.sm)(s,...l).
at(-1)?.split(/\s*,\s*(?![^{]*\})/),o=(0,f.sj)(n,Xn).paths.map(l=>l.replace(/(:\d+)+$|\[[\d:,]+\]$/,"")),i=o.length>0?o:[(0,f.sm)(s,"--default-path").at(-1)??"spec"],a=l=>[...i.map(c=>(0,g.hG)(e,c,l)),
...l.startsWith("**")?[]:[l.replace(/^\.\//,"")]];return[...i.filter(l=>(0,E.I)(p().resolve(e,l))==="file").map(l=>(0,g.hG)(e,l,"").slice(0,-1)),...(r("--pattern","-P")??["**/*_spec.rb"]).flatMap(a),...(r(
"--exclude-pattern")??[]).flatMap(a).map(l=>`!${l}`)]}const hr={title:"RSpec",signs:/\brspec\b/i,recognises:e=>e==="rspec",async discover({root:e,userListed:n,command:t,glob:s}){if(n)return{ids:[...n],
listedBy:"user"};const r=(0,f.TD)(t);return{ids:await s(pr(e,r)),listedBy:"defaults"}},testArgs:e=>e.map(h.qx),units(e,n,t){const s=(0,g.o$)(p().resolve(t,e));return/\border(:|\s*=>)\s*:defined\b/.test(
s)?[]:ce(n,r=>{const o=fr.exec(r)?.[1];return o!==void 0&&!s.includes(r.slice(r.indexOf(o)))?void 0:r})},plugin:ur,staysUp:!0},Zn={name:"vitest",files:{"own-reporters.cjs":`// Our --reporter displaces\
 those of the configuration, or the default ones. This brings them back.
'use strict';
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');

/** @typedef {import('./internals.js').Vitest} Vitest */

/** @param {string} file */
const importFile = (file) => import(pathToFileURL(file).href);

/** @param {string} manifest */
async function builtInReporters(manifest) {
  for (const entry of ['node.js', 'reporters.js'].map((name) => path.join(manifest, '..', 'dist', name))) {
    const { ReportersMap } = fs.existsSync(entry) ? await importFile(entry) : {};
    if (ReportersMap) return ReportersMap;
  }
  throw new Error("Shardwise cannot find Vitest's reporters. Name yours on the command line, with --reporter.");
}

/**
 * @param {Vitest} vitest
 * @param {string} manifest
 */
async function configuredReporters(vitest, manifest) {
  const { test, configFile, mode, root, inlineConfig } = (vitest.vite ?? vitest.server).config;
  if (test !== vitest.config) return test?.reporters;
  // Vitest 5 keeps no copy of what the file said, so Vite reads it again.
  if (!configFile) return undefined;
  const { loadConfigFromFile } = await importFile(createRequire(manifest).resolve('vite'));
  const again = await loadConfigFromFile(
    { command: 'serve', mode },
    configFile,
    root,
    'silent',
    undefined,
    inlineConfig.configLoader,
  );
  return again.config.test?.reporters;
}

/** @param {Vitest} vitest */
exports.restoreReporters = async (vitest) => {
  if (vitest.config.reporters.length > 1) return;
  // The process is Vitest's own, unless a wrapper loaded it from the project.
  const paths = [path.dirname(fs.realpathSync(process.argv[1] ?? '.')), vitest.config.root];
  const manifest = require.resolve('vitest/package.json', { paths });
  const wanted = [(await configuredReporters(vitest, manifest)) ?? []].flat();
  if (wanted.length === 0) wanted.push('default', ...(process.env.GITHUB_ACTIONS === 'true' ? ['github-actions'] : []));
  const builtIn = await builtInReporters(manifest);
  /** @param {string} name */
  const load = (name) => (vitest.import ? vitest.import(name) : vitest.runner.executeId(name));
  for (const entry of wanted) {
    const [name, options = {}] = [entry].flat();
    let reporter = name;
    if (typeof name === 'string') {
      const Reporter = builtIn[name] ?? (await load(name === 'html' ? '@vitest/ui/reporter' : name)).default;
      reporter = new Reporter(options);
    }
    vitest.config.reporters.push(typeof name === 'string' ? [name, options] : name);
    vitest.reporters.push(reporter);
    await reporter.onInit?.(vitest);
  }
};
`,"probe.cjs":`'use strict';
const path = require('node:path');

const RUNS_NO_TESTS = /^(list|init|bench|--merge-?[rR]eports(=.*)?|--help|-h|--version|-v)$/;

/** @param {import('../../../plugin/runtime/preload.cjs').Lookout} lookout */
exports.look = ({ entry }) => {
  if (!/\\/vitest\\/(vitest\\.mjs|dist\\/cli\\.js)$/.test(entry)) return;
  if (process.argv.slice(2).some((arg, at) => RUNS_NO_TESTS.test(arg) && (at === 0 || arg.startsWith('-')))) return;
  const reporter = path.join(__dirname, 'reporter.cjs').replaceAll(path.sep, '/');
  require('../../../plugin/runtime/shared.cjs').addOptions([\`--reporter=\${reporter}\`, '--run']);
};
`,"queue.cjs":`// Under a queue Vitest is given every file, and its pool then runs only those that the shard claims.
'use strict';
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {import('./internals.js').Spec} Spec */
/** @typedef {import('./internals.js').Vitest} Vitest */
/** @typedef {import('./internals.js').Pools} Pools */
/** @typedef {import('./internals.js').WorkerPool} WorkerPool */

/**
 * From Vitest 4 on, the pool of workers is a variable of a closure, which only the inspector can read.
 * @param {Pools} pools
 * @returns {WorkerPool | undefined}
 */
function workerPoolOf(pools) {
  if (!process.features.inspector) return undefined;
  const session = new (require('node:inspector').Session)();
  /** @type {(method: string, params: object) => import('./internals.js').Inspected} A session in this thread answers at once. */
  const post = (method, params) => {
    let answer = {};
    session.post(method, params, (_, result) => (answer = result ?? {}));
    return answer;
  };
  /** @type {(objectId: string | undefined, name: string) => string | undefined} */
  const field = (objectId, name) => {
    const { result, internalProperties = [] } = post('Runtime.getProperties', { objectId, ownProperties: true });
    return [result ?? [], internalProperties].flat().find((one) => one.name === name)?.value?.objectId;
  };
  /** @type {{ close: unknown, found?: WorkerPool }} */
  const box = { close: pools.close };
  Reflect.set(globalThis, 'shardwiseBox', box);
  session.connect();
  const [{ objectId } = {}] = [post('Runtime.evaluate', { expression: 'shardwiseBox.close' }).result ?? []].flat();
  const pool = field(field(field(objectId, '[[Scopes]]'), '0'), 'pool');
  post('Runtime.callFunctionOn', { objectId: pool, functionDeclaration: 'function () { shardwiseBox.found = this; }' });
  session.disconnect();
  Reflect.deleteProperty(globalThis, 'shardwiseBox');
  return typeof box.found?.setMaxWorkers === 'function' ? box.found : undefined;
}

/**
 * Lets one batch begin while the last files of another still run. Returns a function that waits for a free worker.
 * @param {WorkerPool} pool
 */
function overlapping(pool) {
  const { run, setMaxWorkers } = pool;
  let [busy, started, wake] = [0, 0, () => {}];
  // Vitest would number its workers anew for each batch, and so give two of them one number.
  pool.setMaxWorkers = (most) => void (busy === 0 && setMaxWorkers.call(pool, most));
  pool.run = async (task, ...rest) => {
    task.context.workerId = started++;
    busy++;
    try {
      return await run.call(pool, task, ...rest);
    } finally {
      busy--;
      if (busy < pool.maxWorkers) wake();
    }
  };
  return () => new Promise((resolve) => (wake = () => resolve(undefined)));
}

/**
 * Whether Vitest would let any two of these files run side by side.
 * @param {Spec[]} specs
 */
function areOneGroup(specs) {
  const groups = specs.map(({ project, pool }) => {
    const { maxWorkers, sequence } = project?.config ?? {};
    return pool === 'browser' || pool === 'typescript' || maxWorkers === 1
      ? undefined
      : \`\${maxWorkers} \${sequence?.groupOrder}\`;
  });
  return groups.every((group) => group !== undefined && group === groups[0]);
}

/**
 * @param {Vitest} vitest
 * @param {Pools} pools
 * @param {(specs: Spec[]) => Spec[]} pick Gives those of the current batch.
 */
function claiming(vitest, pools, pick) {
  const { runTests } = pools;
  pools.runTests = async (specs, ...rest) => {
    const pool = areOneGroup(specs) ? workerPoolOf(pools) : undefined;
    const freeWorker = pool && overlapping(pool);
    /** @type {Promise<unknown>[]} */
    const runs = [];
    const started = new Set();
    while (!vitest.isCancelling && (await shard.nextBatch())) {
      // The two parts of a file have one place in Vitest's state.
      if (specs.some((spec) => started.has(spec) && shard.isOwn(spec.moduleId ?? spec[1])))
        await Promise.allSettled(runs);
      const batch = vitest.isCancelling ? [] : pick(specs);
      if (batch.length === 0) continue;
      for (const spec of batch) started.add(spec);
      runs.push(runTests.call(pools, batch, ...rest));
      await Promise.race([Promise.allSettled(runs.slice(-1)), ...(freeWorker ? [freeWorker()] : [])]);
    }
    await Promise.allSettled(runs);
    await Promise.all(runs);
  };
  return pools;
}

/**
 * @param {Vitest} vitest
 * @param {(specs: Spec[]) => Spec[]} pick
 */
exports.runClaimed = (vitest, pick) => {
  let pools = vitest.pool && claiming(vitest, vitest.pool, pick);
  Object.defineProperty(vitest, 'pool', {
    get: () => pools,
    set(/** @type {Pools | undefined} */ made) {
      pools = made && claiming(vitest, made, pick);
    },
  });
};
`,"reporter.cjs":`// A reporter is the only code that Vitest's command line can add, and it is handed the Vitest instance.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { restoreReporters } = require('./own-reporters.cjs');
const { runClaimed } = require('./queue.cjs');

/** @typedef {import('./internals.js').Spec} Spec */
/** @typedef {import('./internals.js').VitestTask} Task */
/** @typedef {import('./internals.js').Vitest} Vitest */

/** Vitest transforms a set-up file only outside node_modules. */
const SKIPPER = \`\${__dirname.slice(0, __dirname.lastIndexOf('node_modules'))}skip-\${process.pid}.mjs\`.replaceAll(
  '\\\\',
  '/',
);
/** @type {Record<string, object>} */
const skipped = {};

/** @type {WeakMap<Spec, RegExp | undefined>} What a file had before any part of it was chosen. */
const usersPatterns = new WeakMap();

/** @param {Spec} spec */
const fileOf = (spec) => spec.moduleId ?? spec[1];

/**
 * @param {Vitest} vitest
 * @param {Spec} spec
 */
function narrow(vitest, spec) {
  shard.note({ type: 'due', file: fileOf(spec) });
  const part = shard.partOf(fileOf(spec));
  if (!part) return spec;
  const project = spec.project?.workspaceProject ?? spec.project ?? spec[0];
  if (!usersPatterns.has(spec)) usersPatterns.set(spec, spec.testNamePattern);
  const users = usersPatterns.get(spec) ?? vitest.config.testNamePattern ?? project.config.testNamePattern;
  if (Object.hasOwn(spec, 'testNamePattern')) {
    // Vitest 4 joins the levels of a name with a space, and 5 with " > ".
    const pattern = shard.patternOf(part, users?.source, (name) => name.replaceAll(' > ', ' (?:> )?'));
    spec.testNamePattern = new RegExp(pattern, users?.flags.replace(/[gym]/g, ''));
  } else {
    skipped[fileOf(spec)] = part;
    fs.copyFileSync(path.join(__dirname, 'skipper.mjs'), SKIPPER);
    fs.writeFileSync(\`\${SKIPPER}.json\`, JSON.stringify(skipped));
    if (!project.config.setupFiles.includes(SKIPPER)) project.config.setupFiles.push(SKIPPER);
  }
  return spec;
}

let hasBailed = () => false;

/**
 * Gives the tests of a file's earlier part their results back, since Vitest keeps only a file's last run.
 * @param {Task} earlier
 * @param {Task} later
 */
function keepResults(earlier, later) {
  later.tasks?.forEach((task, at) => earlier.tasks?.[at]?.name === task.name && keepResults(earlier.tasks[at], task));
  const hasRun = (/** @type {Task} */ { result }) => result?.state === 'pass' || result?.state === 'fail';
  if (earlier.result?.state === 'fail' || (hasRun(earlier) && !hasRun(later)))
    Object.assign(later, { mode: earlier.mode, result: earlier.result });
}

/**
 * Notes the tests in a file or block, and returns their names.
 * @param {string} file
 * @param {Task} task
 * @param {string[]} titles
 * @returns {string[]}
 */
function recordTask(file, task, titles) {
  const message = shard.textOf(task.result?.errors?.[0]);
  if (task.tasks) {
    if (message) shard.note({ type: 'error', file, message });
    return task.tasks.flatMap((child) => recordTask(file, child, [...titles, child.name]));
  }
  const { state, duration = 0, retryCount = 0 } = task.result ?? {};
  const outcome = state === 'pass' ? 'passed' : state === 'fail' ? 'failed' : 'skipped';
  const name = titles.join(' > ');
  // Once it bails, Vitest calls the tests skipped that it did not get to.
  if (outcome === 'skipped' && hasBailed()) shard.note({ type: 'due', file, names: [name] });
  else
    shard.note({
      type: 'test',
      file,
      name,
      seconds: duration / 1000,
      outcome,
      message,
      flaky: retryCount > 0 ? message : undefined,
    });
  return [name];
}

module.exports = class {
  /** @type {Map<string, Task>} The last run of each file. */
  recorded = new Map();

  /** @param {Vitest} vitest */
  async onInit(vitest) {
    if (vitest.config.shard) shard.refuseSharding('Vitest');
    hasBailed = () => vitest.isCancelling;
    /** @param {Spec[]} specs */
    const pick = (specs) => {
      // Before Vitest 3 nothing tells of a file's end, and the queue must see failures as they happen.
      if (!vitest.specifications) this.recordAll(vitest.state.getFiles());
      return shard.own(specs, fileOf).map((spec) => narrow(vitest, spec));
    };
    /** @type {(find: Vitest['filterTestsBySource']) => Vitest['filterTestsBySource']} */
    const narrowing =
      (find) =>
      async (...args) => {
        const all = await find(...args);
        const { batches } = shard.announce('vitest', all.map(fileOf));
        const own = batches ? shard.own(all, fileOf) : pick(all);
        if (batches) runClaimed(vitest, pick);
        if (own.length === 0) shard.note({ type: 'done' });
        // Vitest takes an empty list for a mistake, but here the files are on other shards.
        if (own.length === 0 && all.length > 0) process.exit(0);
        return own;
      };
    const { specifications } = vitest;
    if (specifications)
      specifications.getRelevantTestSpecifications = narrowing(
        specifications.getRelevantTestSpecifications.bind(specifications),
      );
    else vitest.filterTestsBySource = narrowing(vitest.filterTestsBySource.bind(vitest));
    const { sequence } = vitest.config;
    if (sequence.sequencer.name === 'BaseSequencer' && !shard.setup.watching) {
      sequence.sequencer = class extends sequence.sequencer {
        /** @param {Spec[]} specs */
        async sort(specs) {
          return shard.own(specs, fileOf);
        }
      };
    }
    if (!shard.setup.listing) await restoreReporters(vitest);
  }

  /** @param {{ moduleId: string }} module */
  onTestModuleQueued(module) {
    shard.note({ type: 'start', file: module.moduleId });
  }

  /** @param {{ task: Task }} module */
  onTestModuleEnd({ task }) {
    const earlier = this.recorded.get(task.id);
    // A file that was cancelled before it had loaded has not run, though Vitest calls it skipped.
    if (earlier === task || (task.result?.state === 'skip' && !task.tasks?.length && hasBailed())) return;
    this.recorded.set(task.id, task);
    shard.noteNames(task.filepath, recordTask(task.filepath, task, []));
    const phases = [
      task.prepareDuration,
      task.environmentLoad,
      task.setupDuration,
      task.collectDuration,
      task.result?.duration,
    ];
    shard.note({
      type: 'end',
      file: task.filepath,
      seconds: phases.map((ms) => ms ?? 0).reduce((sum, ms) => sum + ms) / 1000,
    });
    if (earlier) keepResults(earlier, task);
  }

  /** @param {Task[]} files */
  recordAll(files) {
    for (const task of files) if (task.result) this.onTestModuleEnd({ task });
  }

  /**
   * @param {unknown} _
   * @param {readonly unknown[]} [unhandled]
   */
  onTestRunEnd(_, unhandled = []) {
    for (const error of unhandled) shard.note({ type: 'outside', message: shard.textOf(error) });
    shard.note({ type: 'done' });
  }

  /**
   * Before Vitest 3 this is the only word of results.
   * @param {Task[]} files
   * @param {readonly unknown[]} [unhandled]
   */
  onFinished(files = [], unhandled) {
    this.recordAll(files);
    this.onTestRunEnd(files, unhandled);
  }
};
`,"skipper.mjs":`// Before 4.1 a file cannot have a name pattern of its own, so this set-up file skips the tests of other parts.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll } from 'vitest';

/** @typedef {import('./internals.js').VitestTask} Task */

/** @type {Record<string, { only?: string[], except?: string[] }>} */
const parts = JSON.parse(readFileSync(\`\${fileURLToPath(import.meta.url)}.json\`, 'utf8'));

beforeAll((context) => {
  const file = /** @type {Task} */ (/** @type {unknown} */ (context));
  const part = parts[file.filepath];
  if (!part) return;
  const names = new Set(part.only ?? part.except);
  /** @type {(task: Task, titles: string[]) => boolean} */
  const visit = (task, titles) => {
    const runs = task.tasks
      ? task.tasks.map((child) => visit(child, [...titles, child.name])).includes(true)
      : names.has(titles.join(' > ')) === (part.only !== undefined);
    if (!runs && task !== file) task.mode = 'skip';
    return runs;
  };
  visit(file, []);
});
`},options:(e,n)=>[`--reporter=${p().join(e,"reporter.cjs").replaceAll(p().sep,"/")}`,...(0,f.Kz)(n,"--run")?[]:["--run"]],restores:ge.sP},mr=e=>e==="vitest",gr={title:"Vitest",programs:["vitest/vites\
t.mjs"],plugin:Zn,patterns:()=>["**/*.{test,spec}.{js,jsx,ts,tsx,mjs,cjs,mts,cts}"],configs:["{vite,vitest}.config.*"],patternSettings:/\bincludeSource\b|\btest\s*:\s*\{[^{}]*\binclude\s*:(?![^\]]*(test|spec)\}?\.)/},
yr={jest:Et,vitest:{title:"Vitest",signs:/\bvitest\b/,recognises:mr,ownSharding:["--shard"],maySelectNothing:["--passWithNoTests","--pass-with-no-tests","--changed"],discover:e=>Ne(e,gr),testArgs(e,{allIds:n}){
const t=new Set(e),s=e.map(i=>i.toLowerCase()),r=i=>!t.has(i)&&s.some(a=>i.toLowerCase().includes(a)),o=i=>i.replace(/[\\*?[\](){}!+@|]/g,"\\$&");return[...e.map(h.qx),...n.filter(r).map(i=>`--exclude\
=${o(i)}`)]},units(e,n,t){const s=(0,g.o$)(p().resolve(t,e)),r=we(s,/\bdescribe\.sequential\b/g);return r?ce(n,o=>Je(o,r," > ").replace(/[\s>]/g,"").toUpperCase()):[]},plugin:Zn,staysUp:!0},mocha:ds,playwright:Xs,
node:ws,cypress:B,pytest:cr,rspec:hr,minitest:os,go:St,phpunit:Ks,maven:Xt,gradle:Nt,sbt:ns}}),3065:((fe,Q,d)=>{d.d(Q,{R4:()=>ee,XL:()=>U,Un:()=>te,v6:()=>se,ww:()=>z,_0:()=>D,a0:()=>Z,rZ:()=>q});var W=d(
7598),p=d(3024),j=d(6760),M=d.n(j),E=d(7975),h=d(7934),f=d(2399),L=d(5997),P=d(5265),g=d(3111),O=d(8928),u=d(680),m=d(6711);function S(B){if(!B.some(A=>A.type==="try"&&A.only!==void 0))return B;const $=[],
Y=new Map,V=new Map;for(const A of B){if(A.type==="try"){const{file:J,settings:de,only:ce=""}=A,he=Y.get(de+J)??{open:new m._$,failures:new Map};Y.set(de+J,he);const we=he.open.hasFailedBefore(ce);V.set(
J,{series:he,isRetry:we}),we?he.open.retry(ce,A)&&k($,he.failures.get(ce)??[]):he.open.add(A.failed);continue}const H=A.type==="test"?V.get(A.file):void 0;if(H&&A.type==="test"){const J=H.series.failures.
get(A.name)?.some(de=>v($[de]));if(H.isRetry&&(A.outcome!=="failed"||J))continue;A.outcome==="failed"&&(0,u.B)(H.series.failures,A.name,$.length)}$.push(A)}return $}function v(B){return B?.type==="tes\
t"&&B.outcome==="failed"}function k(B,$){for(const Y of $){const V=B[Y];v(V)&&(B[Y]={...V,outcome:"passed",flaky:V.message??""})}}const x=2e3,C=50,R=h.NpB(h.FsL(h.aig(),h.E2x(),h.Wwf(0)),0),N=h.NpB(h.
lqM(h.FsL(h.aig(),h.ndf(),h.Wwf(1))),void 0),[K,I]=[h.YjP(),h.YOg(h.YjP())],G=h.Oxt("type",[h.Ikc({type:h.euz("announced"),files:I,optional:h.lqM(I)}),h.Ikc({type:h.KIO(["done","unread"])}),h.Ikc({type:h.
euz("other"),name:h.YjP()}),h.Ikc({type:h.KIO(["info","warning","refusal","failure"]),message:h.YjP()}),h.Ikc({type:h.euz("start"),file:K,at:h.lqM(h.aig())}),h.Ikc({type:h.euz("end"),file:K,seconds:R,
cached:h.lqM(h.zMY())}),h.Ikc({type:h.euz("error"),file:K,message:h.YjP()}),h.Ikc({type:h.euz("due"),file:K,names:h.lqM(I)}),h.Ikc({type:h.euz("outside"),message:h.YjP(),file:h.lqM(K),name:h.lqM(h.YjP()),
line:N}),h.Ikc({type:h.euz("unrun"),file:K}),h.Ikc({type:h.euz("try"),file:K,settings:h.YjP(),only:h.lqM(h.YjP()),failed:I,passed:I}),h.Ikc({type:h.euz("names"),file:K,names:I,values:h.lqM(I)}),h.Ikc(
{type:h.euz("test"),file:K,name:h.YjP(),seconds:R,outcome:h.KIO(["passed","failed","skipped"]),message:h.cl6(h.YjP()),was:h.lqM(h.YjP()),flaky:h.cl6(h.YjP()),line:N})]);function q(B){return(0,p.readdirSync)(
B).filter(Y=>Y.endsWith(".jsonl")).sort().map(Y=>Z(M().join(B,Y)))}function Z(B){return(0,O.o$)(B).split(`
`).flatMap(ie)}function ie(B){try{return[h.qgA(G,JSON.parse(B))]}catch{return[]}}function D(B){const $=M().join(B,"events",`${Date.now()}-${(0,W.randomUUID)()}.jsonl`);return(...Y)=>{(0,p.appendFileSync)(
$,Y.map(V=>`${JSON.stringify(V)}
`).join(""))}}function z(B,$){return[...new Set(B.flatMap(Y=>Y.type===$?[Y.message]:[]))]}function U({seconds:B,outcome:$,tests:Y,message:V,unrun:A},H){const J=!A&&($==="failed"||$==="crashed")&&!Y.some(
de=>de.outcome==="failed");return[{type:"start",file:H},...Y.map(de=>({type:"test",file:H,...de})),...J?[{type:"error",file:H,message:V??"It failed outside its tests."}]:[],...A?[{type:"unrun",file:H}]:
[],{type:"end",file:H,seconds:B,cached:$==="cached"}]}function te(B,$,Y){const V=new Map;for(const A of S(B)){if(!("file"in A)||A.type==="names"||A.type==="due"||A.type==="outside"||A.type==="try")continue;
const H=$(A.file);if(H===void 0)continue;const J=V.get(H)??{unfinished:0,seconds:0,tests:[]};V.set(H,J),A.type==="start"?(J.unfinished++,J.lastStart=A.at):A.type==="error"?J.error??=ae(A.message):A.type===
"unrun"?J.unrun=!0:A.type==="end"?(J.unfinished--,J.seconds+=A.seconds,J.cached||=A.cached):J.tests.push(re(A))}return[...V].map(([A,H])=>{const J=oe(H),de=H.error??(J==="crashed"?"The runner stopped \
before this item finished.":void 0),ce=H.seconds||(0,f.XN)(H.tests,we=>we.seconds),he={id:A,seconds:ce,outcome:J,tests:H.tests,...de===void 0?{}:{message:de}};return Y===void 0&&H.unrun&&J!=="failed"&&
H.error===void 0?{...he,...g.PC}:Y===void 0||H.unfinished<=0||H.lastStart===void 0?he:{...he,seconds:H.seconds+Math.max(0,Y-H.lastStart)/1e3,unfinished:!0}})}function se(B){const $=new Set;for(const Y of B){
for(const V of Y)V.type==="start"&&$.delete(V.file);for(const V of Y)V.type==="unrun"&&$.add(V.file)}return $.size>0}function ee(B,$,Y){const V=B.flatMap(A=>{if(A.type!=="outside"&&(A.type!=="error"||
Y(A.file)!==void 0))return[];const{message:H,file:J,name:de,line:ce=(0,P.W)(H,J)}=A;return[{message:ae(H),...J&&{file:(0,L.TH)($,J),line:ce},name:de}]});return[...new Map(V.map(A=>[JSON.stringify(A),A])).
values()].slice(0,C)}function re(B){const{file:$,name:Y,seconds:V,outcome:A,message:H,flaky:J}=B,de=A==="passed"&&typeof J=="string",ce=B.line??(0,P.W)((de?J:H)??void 0,$);return{name:Y,seconds:V,outcome:A,
...A==="failed"&&H&&{message:ae(H)},...de&&{flaky:ae(J)},...(A==="failed"||de)&&ce&&{line:ce}}}function oe({tests:B,error:$,unfinished:Y,unrun:V,cached:A}){const H=B.some(J=>J.outcome!=="skipped");return B.
some(J=>J.outcome==="failed")?"failed":Y>0?"crashed":$!==void 0?H?"failed":"crashed":V?"crashed":A?"cached":H?"passed":"skipped"}function ae(B){return(0,E.stripVTControlCharacters)(B).trim().slice(0,x)}}),
498:((fe,Q,d)=>{d.d(Q,{hh:()=>f,yS:()=>P,PV:()=>L,wx:()=>O});var W=d(3024),p=d(6760),j=d.n(p),M=d(7277),E=d(9380);const h={"lazy.cjs":`// Runners hand their whole list of files to a pool at once. This\
 list makes them take one file at a time instead.
'use strict';

/**
 * Gives the entries of batch after batch, and asks for a batch only when the one before is used up.
 * @template T
 * @param {() => Promise<readonly T[] | undefined>} nextBatch
 * @returns {() => Promise<T | undefined>}
 */
function oneByOne(nextBatch) {
  /** @type {T[] | undefined} */
  let waiting = [];
  /** @type {Promise<T | undefined>} */
  let line = Promise.resolve(undefined);
  return () =>
    (line = line.then(async () => {
      while (waiting?.length === 0) waiting = (await nextBatch())?.slice();
      return waiting?.shift();
    }));
}

/**
 * A list of \`all\` entries whose \`map\` and \`reduce\` visit just the claimed ones, each once a worker is free for it.
 * @template T
 * @param {readonly T[]} all
 * @param {number} workers
 * @param {() => Promise<readonly T[] | undefined>} nextBatch
 */
function lazyList(all, workers, nextBatch) {
  const next = oneByOne(nextBatch);
  /** @param {(entry: T) => unknown} run */
  const work = async (run) => {
    const errors = [];
    for (let entry; (entry = await next());)
      errors.push(
        ...(await Promise.resolve(run(entry)).then(
          () => [],
          (error) => [error],
        )),
      );
    if (errors.length > 0) throw errors[0];
  };
  return Object.assign([...all], {
    map: (/** @type {(entry: T) => unknown} */ run) => Array.from({ length: workers }, () => work(run)),
    reduce: (/** @type {(before: unknown, entry: T) => unknown} */ run) =>
      work((entry) => run(Promise.resolve(), entry)),
  });
}

module.exports = { lazyList };
`,"preload.cjs":`// NODE_OPTIONS loads this into every Node process of the command. Each adapter's probe then looks out for its runner.
'use strict';
const fs = require('node:fs');
const Module = require('node:module');
const { isMainThread } = require('node:worker_threads');

/** @typedef {(module: NodeJS.Module) => void} Listener */
/** @typedef {{ entry: string, onLoad: (pattern: RegExp, listener: Listener) => void }} Lookout */

/** @type {[RegExp, Listener][]} */
const listeners = [];
const prototype = /** @type {{ load: (this: NodeJS.Module, file: string) => void }} */ (
  /** @type {unknown} */ (Module.prototype)
);

/** The script that this process runs, behind any link in node_modules/.bin. */
function entryScript() {
  try {
    return fs.realpathSync(process.argv[1] ?? '').replaceAll('\\\\', '/');
  } catch {
    return '';
  }
}

/**
 * A known runner takes this file out of NODE_OPTIONS. So while it is there, no test has started this process.
 * @param {string} entry
 */
function noteOtherRunner(entry) {
  if (!process.env.NODE_OPTIONS?.includes(JSON.stringify(__filename).slice(1, -1))) return;
  const { note, setup } = require('./shared.cjs');
  const name = /.*\\/node_modules\\/(?:@[^/]+\\/)?([^/]+)/.exec(entry)?.[1] ?? '';
  // node:test loads a reporter when its first test is declared.
  const builtIns = /** @type {{ moduleLoadList?: string[] }} */ (process).moduleLoadList ?? [];
  if (new RegExp(setup.otherRunners).test(name)) note({ type: 'other', name });
  else if (builtIns.some((one) => one.includes('test_runner/reporter/')))
    note({ type: 'other', name: 'node:test without --test' });
}

if (isMainThread) {
  /** @type {Lookout} */
  const lookout = { entry: entryScript(), onLoad: (pattern, listener) => void listeners.push([pattern, listener]) };
  for (const probe of require('./shared.cjs').setup.probes) require(probe).look(lookout);
  process.on('exit', () => noteOtherRunner(lookout.entry));
  const { load } = prototype;
  prototype.load = function (file) {
    load.call(this, file);
    for (const [pattern, listener] of listeners) if (pattern.test(file.replaceAll('\\\\', '/'))) listener(this);
  };
}
`,"shardwise.rb":`# The plugin's side of protocol.ts, for the runners on Ruby. It is loaded late, so that Bundler has chosen its json.
require 'json'

module Shardwise
  HOME = File.expand_path('../..', __dir__)
  SETUP = JSON.parse(File.read(File.join(HOME, 'setup.json'), encoding: 'UTF-8'), symbolize_names: true)
  NAME = "#{Process.pid}-#{Process.clock_gettime(Process::CLOCK_MONOTONIC, :microsecond)}".freeze
  # Opened now, because the tests may replace the file system or the clock later.
  JOURNAL = File.open(File.join(HOME, 'events', "#{(Time.now.to_f * 1000).to_i}-#{NAME}.jsonl"), 'a:UTF-8')
  JOURNAL.sync = true
  TASKS = {}
  SPLIT = {}
  @batches = nil
  @first = SETUP[:first]
  @asked = 0
  @free = false

  class << self
    def text(value)
      case value
      when String then value.dup.force_encoding('UTF-8').scrub
      when Array then value.map { |one| text(one) }
      else value
      end
    end

    def encode(message)
      JSON.generate(message.transform_values { |value| text(value) })
    end

    def note(event)
      event = event.merge(at: Process.clock_gettime(Process::CLOCK_REALTIME, :millisecond)) if event[:type] == 'start'
      JOURNAL.write("#{encode(event)}\\n") unless @free
    end

    # Takes us out of the environment, so that a runner that a test starts is left alone.
    def remove_marks
      SETUP[:marks].each do |mark|
        name, entry, separator = mark.values_at(:name, :entry, :separator)
        old = ENV.fetch(name, '')
        rest = [separator + entry, entry + separator, entry].reduce(old) { |value, form| value.gsub(form, '') }
        ENV[name] = rest.empty? ? nil : rest unless rest == old
      end
      # Bundler keeps a copy, which with_unbundled_env would bring back.
      ENV['SHARDWISE_RUBY'] = 'taken'
      return unless defined?(Bundler::ORIGINAL_ENV) && !Bundler::ORIGINAL_ENV.frozen?

      Bundler::ORIGINAL_ENV['SHARDWISE_RUBY'] = 'taken'
    end

    def ask(message)
      name = File.join(HOME, 'channel', "#{NAME}-#{@asked += 1}")
      File.write("#{name}.tmp", encode(message))
      File.rename("#{name}.tmp", "#{name}.ask")
      until File.exist?("#{name}.reply")
        exit!(1) unless File.exist?(HOME)
        sleep 0.005
      end
      JSON.parse(File.read("#{name}.reply", encoding: 'UTF-8'), symbolize_names: true)
    end

    # Tells Shardwise what the runner would run unsharded, and learns this shard's part of it.
    def announce(runner, files, start = nil)
      reply = ask({ runner: runner, cwd: Dir.pwd, args: ARGV, files: files }.merge(start ? { start: start } : {}))
      exit!(reply[:exit]) if reply[:exit]
      @free = reply[:free]
      note(type: 'announced', files: [])
      add_tasks(reply[:tasks])
      @batches = reply[:batches]
      [reply[:tasks], *@batches].flatten.each { |task| SPLIT[task[:file]] = true if task[:only] || task[:except] }
      reply
    end

    def add_tasks(tasks)
      tasks.each do |task|
        names = (task[:only] || task[:except] || []).each_with_object({}) { |name, all| all[name] = true }
        TASKS[task[:file]] = task.merge(names: names)
      end
    end

    def queue?
      !@batches.nil?
    end

    # Whether to run the tests that belong to no file.
    def first?
      @first
    end

    # Claims batch after batch, and makes its tasks the shard's while the block runs.
    def each_batch
      0.step do |after|
        numbers = ask(after: after)[:batches]
        break if numbers.empty?

        TASKS.clear
        add_tasks(numbers.flat_map { |number| @batches[number] })
        @first = numbers.include?(1)
        yield
      end
    end

    def wants?(file, name)
      task = TASKS[file]
      !task.nil? && task[:names].key?(text(name)) == task.key?(:only)
    end

    # All tests of a split file, so that its parts can be compared.
    def note_names(file, names)
      note(type: 'names', file: file, names: names) if SPLIT[file]
    end

    # The line of a file that an error last passed through.
    def line_in(file, error)
      (error&.backtrace || []).each do |frame|
        path, line = text(frame).match(/\\A(.+?):(\\d+)/)&.captures
        return line.to_i if path && File.expand_path(path) == file
      end
      nil
    end

    def real(file)
      text(File.exist?(file) ? File.realpath(file) : File.expand_path(file))
    end
  end
end
`,"shared.cjs":`// The plugin's side of protocol.ts, for the runners on Node.
'use strict';
const path = require('node:path');
// Taken now, because the tests may replace fs or the clock later.
const { existsSync, openSync, readFileSync, renameSync, writeFileSync, writeSync } = require('node:fs');
const { setTimeout } = require('node:timers');
const { now } = Date;

/** @typedef {import('../protocol.js').FileTask} FileTask */
/** @typedef {import('../protocol.js').PluginEvent} PluginEvent */
/** @typedef {import('../protocol.js').Reply} Reply */

const HOME = path.join(__dirname, '..', '..');
/** @type {import('../protocol.js').Setup} */
const setup = JSON.parse(readFileSync(path.join(HOME, 'setup.json'), 'utf8'));
const NAME = \`\${process.pid}-\${Math.random().toString(36).slice(2)}\`;

/** @type {Map<string | undefined, FileTask & { rank: number, names: Set<string> }>} */
const tasks = new Map();
/** @type {number | undefined} */
let journal;
let [asked, isFree] = [0, false];
/** @type {FileTask[][] | undefined} Under a queue, the tasks of each batch. */
let batches;
let [batchesAsked, isFirst] = [0, setup.first];
/** The files of which this shard may run a part. */
const split = new Set();

/** @param {PluginEvent} event */
function note(event) {
  if (isFree) return;
  journal ??= openSync(path.join(HOME, 'events', \`\${now()}-\${NAME}.jsonl\`), 'a');
  writeSync(journal, \`\${JSON.stringify(event.type === 'start' ? { at: now(), ...event } : event)}\\n\`);
}

/** Takes us out of the environment, so that workers and any runner that a test starts are left alone. */
function removeMarks() {
  for (const { name, entry, separator } of setup.marks) {
    const old = process.env[name] ?? '';
    const rest = [separator + entry, entry + separator, entry].reduce((value, form) => value.split(form).join(''), old);
    if (rest === '' && old !== '') delete process.env[name];
    else if (rest !== old) process.env[name] = rest;
  }
}

/**
 * Returns a function that gives the reply once there is one.
 * @param {import('../protocol.js').Announcement | import('../protocol.js').BatchRequest} message
 */
function post(message) {
  const name = path.join(HOME, 'channel', \`\${NAME}-\${++asked}\`);
  writeFileSync(\`\${name}.tmp\`, JSON.stringify(message));
  renameSync(\`\${name}.tmp\`, \`\${name}.ask\`);
  return () => {
    if (!existsSync(HOME)) process.exit(1);
    return existsSync(\`\${name}.reply\`) ? JSON.parse(readFileSync(\`\${name}.reply\`, 'utf8')) : undefined;
  };
}

/** @param {Parameters<typeof post>[0]} message */
function ask(message) {
  const [replied, pause] = [post(message), new Int32Array(new SharedArrayBuffer(4))];
  let reply;
  while (!(reply = replied())) Atomics.wait(pause, 0, 0, 5);
  return reply;
}

/** @param {readonly FileTask[]} list */
function addTasks(list) {
  for (const task of list)
    tasks.set(task.file, { ...task, rank: tasks.size, names: new Set(task.only ?? task.except) });
}

/**
 * Tells Shardwise what the runner would run unsharded, and learns this shard's part of it.
 * @param {string} runner
 * @param {readonly string[]} files
 * @param {readonly string[]} [optional]
 * @param {Pick<import('../protocol.js').Announcement, 'start' | 'outputs'>} [more]
 */
function announce(runner, files, optional, more) {
  removeMarks();
  if (setup.listing) {
    note({ type: 'announced', files, optional });
    process.exit(0);
  }
  /** @type {Reply} */
  const reply = ask({ runner, cwd: process.cwd(), args: process.argv.slice(2), files, optional, ...more });
  if (reply.exit !== undefined) process.exit(reply.exit);
  isFree = reply.free === true;
  note({ type: 'announced', files: [] });
  addTasks(reply.tasks);
  const known = new Set(files);
  batches = reply.batches?.map((list, at) => [
    ...list,
    ...(batches?.[at] ?? []).filter(({ file }) => !known.has(file) && !optional?.includes(file)),
  ]);
  batchesAsked = 0;
  for (const { file, only, except } of [reply.tasks, ...(batches ?? [])].flat()) if (only || except) split.add(file);
  return reply;
}

/**
 * From here on, this shard's tasks are those of these batches.
 * @param {readonly number[]} numbers
 */
function enterBatches(numbers) {
  tasks.clear();
  addTasks(numbers.flatMap((number) => batches?.[number] ?? []));
  isFirst = numbers.includes(1);
}

/** Claims and enters the next batch. Gives its numbers, or nothing once there is none. */
async function nextBatch() {
  const replied = post({ after: batchesAsked++ });
  /** @type {import('../protocol.js').BatchReply} */
  let reply;
  while (!(reply = replied())) await new Promise((resolve) => setTimeout(resolve, 5));
  enterBatches(reply.batches);
  return reply.batches.length > 0 ? reply.batches : undefined;
}

/** @param {string | undefined} file */
const isOwn = (file) => tasks.has(file);

/** @param {string | undefined} file */
function partOf(file) {
  const { only, except } = tasks.get(file) ?? {};
  return only || except ? { only, except } : undefined;
}

/**
 * Whether this shard runs the test of that name.
 * @param {string | undefined} file
 * @param {string} name
 */
function wants(file, name) {
  const task = tasks.get(file);
  return task !== undefined && task.names.has(name) === (task.only !== undefined);
}

/**
 * The same as a pattern, which also demands the user's own.
 * @param {Omit<FileTask, 'file'>} part
 * @param {string | undefined} usersPattern
 * @param {(escaped: string) => string} [loosen]
 */
function patternOf({ only, except = [] }, usersPattern, loosen = (escaped) => escaped) {
  const escaped = (only ?? except).map((name) => loosen(name.replace(/[\\\\^$.*+?()[\\]{}|]/g, '\\\\$&')));
  const names = \`(?:\${escaped.join('|')})$\`;
  return \`^\${usersPattern ? \`(?=[^]*?(?:\${usersPattern}))\` : ''}\${only ? names : \`(?!\${names})\`}\`;
}

/**
 * This shard's entries, in the plan's order.
 * @template T
 * @param {readonly T[]} entries
 * @param {(entry: T) => string} fileOf
 */
function own(entries, fileOf) {
  /** @param {T} entry */
  const rank = (entry) => tasks.get(fileOf(entry))?.rank ?? 0;
  return entries.filter((entry) => isOwn(fileOf(entry))).sort((a, b) => rank(a) - rank(b));
}

/**
 * @param {string} file
 * @param {readonly string[]} names All of its tests, so that the parts of a split file can be compared.
 */
function noteNames(file, names) {
  if (split.has(file)) note({ type: 'names', file, names });
}

/** @param {readonly [file: string, name: string][]} tests Those that are about to run. */
function noteDue(tests) {
  /** @type {Map<string, string[]>} */
  const byFile = new Map();
  for (const [file, name] of tests) (byFile.get(file) ?? byFile.set(file, []).get(file))?.push(name);
  for (const [file, names] of byFile) if (isOwn(file)) note({ type: 'due', file, names });
}

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  note({ type: 'refusal', message });
  process.exit(1);
}

/** @param {string} title */
function refuseSharding(title) {
  refuse(
    \`\${title}'s command or configuration sets shard, which would divide this shard again and skip tests. Remove it.\`,
  );
}

/**
 * Adds options to this process's own arguments, ahead of a \`--\`, unless they are there.
 * @param {readonly string[]} options
 */
function addOptions(options) {
  const end = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length;
  process.argv.splice(end, 0, ...options.filter((option) => !process.argv.includes(option)));
}

/**
 * Runs a process in place of this one.
 * @param {readonly string[]} words
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {never}
 */
function handOver([program = '', ...args], env) {
  process.exit(require('node:child_process').spawnSync(program, args, { env, stdio: 'inherit' }).status ?? 1);
}

/**
 * The path of a module that the runner has loaded.
 * @param {RegExp} pattern
 */
const loaded = (pattern) => Object.keys(require.cache).find((file) => pattern.test(file.replaceAll('\\\\', '/')));

/** @param {unknown} error */
function textOf(error) {
  const { stack, message, value } = Object(error);
  return String(stack || message || value || error || '');
}

module.exports = {
  setup,
  note,
  removeMarks,
  ask,
  announce,
  enterBatches,
  nextBatch,
  /** Whether to run the tests that belong to no file. */
  isFirst: () => isFirst,
  NAME,
  isOwn,
  partOf,
  wants,
  patternOf,
  own,
  noteNames,
  noteDue,
  refuse,
  refuseSharding,
  addOptions,
  handOver,
  loaded,
  textOf,
};
`},f="shardwise-plugin";function L(u){return j().join(u,"node_modules",f)}function P(u,{name:m}){return j().join(u,"adapters",m,"plugin")}function g(u,m){(0,W.mkdirSync)(u,{recursive:!0});for(const[S,
v]of Object.entries(m))(0,W.writeFileSync)(j().join(u,S),v)}function O(u,m,S,v=[]){const k=j().join(u,"plugin","runtime");g(k,h);for(const N of m)g(P(u,N),N.files);for(const N of["events","channel"])(0,W.
mkdirSync)(j().join(u,N));const x=m.flatMap(N=>"probe.cjs"in N.files?j().join(P(u,N),"probe.cjs"):[]),C={name:"NODE_OPTIONS",entry:`--require ${JSON.stringify(j().join(k,"preload.cjs"))}`,separator:" "},
R=[...x.length>0?[C]:[],...m.flatMap(N=>N.marks?.(P(u,N))??[]),...v];return(0,W.writeFileSync)(j().join(u,"setup.json"),JSON.stringify({...S,asFlags:(0,M.UE)(),marks:R,probes:x,otherRunners:E.k1.source})),
R}}),3137:((fe,Q,d)=>{d.d(Q,{D2:()=>j,T$:()=>M,nP:()=>E,sP:()=>h});var W=d(6760),p=d.n(W);function j(f,L){return{name:f,entry:L,separator:p().delimiter}}function M(f,L={}){const P={};for(const{name:g,
entry:O,separator:u}of f){const m=P[g]??L[g]??process.env[g];g==="PATH"?P[g]=`${O}${u}${m??""}`:P[g]=m||g==="PHP_INI_SCAN_DIR"?`${m??""}${u}${O}`:O}return P}function E(f){for(const{name:L,entry:P,separator:g}of f){
const O=process.env[L]??"",u=[g+P,P+g,P].reduce((m,S)=>m.replaceAll(S,""),O);u===""&&O!==""?Reflect.deleteProperty(process.env,L):u!==O&&(process.env[L]=u)}}const h={variable:"NODE_OPTIONS",programs:[
"node"]}}),4555:((fe,Q,d)=>{d.d(Q,{AT:()=>M,HF:()=>h,Kh:()=>E,QY:()=>O,SM:()=>L,a3:()=>P,dN:()=>f,zG:()=>g});var W=d(2399),p=d(766),j=d(3111);function M(u,m){const S=`The runner exited with code ${m} \
and reported nothing for this item.`;return{id:u,seconds:0,outcome:"crashed",tests:[],message:S}}function E(u){return{id:u,seconds:0,outcome:"skipped",tests:[]}}function h(u,m){const S=new Set(u.map(v=>v.
id));return m.filter(({id:v})=>!S.has(v))}function f(u,m){return[...u,...h(u,m).map(({id:S})=>E(S))]}function L(u,m,S){return S===0||u.some(j.WN)?[...u]:[...u,...h(u,m).map(({id:v})=>({id:v,seconds:0,
tests:[],...j.PC}))]}function P(u,m){const S=u.filter(({unrun:k})=>k).map(({id:k})=>k),v=`The runner exited with code ${m} and reported nothing of ${(0,p.XT)(S)}. The job's log should say why.`;return S.
length>0?[{type:"outside",message:v}]:[]}function g(u,m){return u.map(S=>{const{only:v,except:k}=m.get(S.id)??{};if(!v&&!k)return S;const x=new Set(v??k);return{...S,tests:S.tests.filter(C=>C.outcome!==
"skipped"||x.has(C.name)===(v!==void 0))}})}function O(u,m,S){if(u.some(({unfinished:N})=>N))return[...u];const v=u.filter(({outcome:N})=>N!=="crashed"),k=h(v,u),x=k.length>0?k:h(v,m),C=Math.max(0,S-(0,W.
XN)(v,N=>N.seconds))/x.length,R="The shard was stopped before this item finished.";return[...v,...x.map(({id:N})=>({id:N,seconds:C,outcome:"crashed",tests:[],message:R,unfinished:!0}))]}}),863:((fe,Q,d)=>{
d.d(Q,{h:()=>f});var W=d(3024),p=d.n(W),j=d(8161),M=d.n(j),E=d(6760),h=d.n(E);async function f(L){const P=(0,W.realpathSync)((0,W.mkdtempSync)(h().join((0,j.tmpdir)(),"shardwise-")));try{return await L(
P)}finally{(0,W.rmSync)(P,{recursive:!0,force:!0,maxRetries:3})}}}),6552:((fe,Q,d)=>{d.d(Q,{k:()=>K,T:()=>N});var W=d(8474),p=d(3024),j=d(8161),M=d(481),E=d(8500),h=d(546),f=d.n(h),L=d(4758);let P=()=>!1;
function g(I){P=I}function O(){return Object.fromEntries(Object.entries(process.env).filter(([I])=>!P(I)))}var u=d(4253);const m=["SIGINT","SIGTERM","SIGHUP"],S=3e5,v=5e3;function k(I){return 128+j.constants.
signals[I]}function x({words:I,env:G},q,Z){return f()(I[0]??"",I.slice(1),{cwd:q,env:{...O(),...G},stdio:Z})}async function C(I,G){let q=(0,u.r)([I],G);for(let Z=0;q.length>0&&Z<v;Z+=50)await(0,E.setTimeout)(
50),q=q.filter(ie=>(0,u.z)(ie,0));q.length>0&&(0,u.r)(q,"SIGKILL")}async function R(I){let G;const q=Z=>{I.pid!==void 0&&(G??={signal:Z,done:C(I.pid,Z)})};for(const Z of m)process.on(Z,q);try{const[Z,
ie]=await(0,W.once)(I,"close");await G?.done;const D=ie?k(ie):Z??1;return{exitCode:D===0&&G?k(G.signal):D,interrupted:G!==void 0}}finally{for(const Z of m)process.off(Z,q)}}async function N(I,G,q,Z){const ie=Z?.(
D=>{q==="inherit"?process.stdout.write(D):(0,p.writeSync)(q,D)});try{const D=x(I,G,[q==="inherit"?"inherit":"ignore",ie?"pipe":q,q]);return ie&&D.stdout&&(0,M.createInterface)({input:D.stdout,crlfDelay:1/0}).
on("line",ie.line),await R(D)}catch(D){const z=(0,L.$N)(D)==="ENOENT"?"there is no such program":(0,L.bD)(D);throw new L.HR(`Cannot start "${I.words[0]??""}": ${z}. Check the command.`)}finally{ie?.close()}}
async function K(I,G){let[q,Z]=["",""],ie,D;try{const U=x(I,G,["ignore","pipe","pipe"]);U.stdout?.setEncoding("utf8").on("data",te=>q+=te),U.stderr?.setEncoding("utf8").on("data",te=>Z+=te),ie=setTimeout(
()=>U.kill("SIGKILL"),S),D=await R(U)}catch{return}finally{clearTimeout(ie)}if(D.interrupted)throw new L.HR("Stopped by a signal.");const z=/\S.*/.exec(`${Z}
${q}`)?.[0].slice(0,200)??`exit code ${D.exitCode}`;return{ok:D.exitCode===0,stdout:q,problem:z}}}),4253:((fe,Q,d)=>{d.d(Q,{r:()=>L,z:()=>P});var W=d(1421),p=d.n(W),j=d(3024),M=d.n(j),E=d(680),h=d(8928);
function f(){return(process.platform==="linux"?(0,j.readdirSync)("/proc").flatMap(O=>/^\d+$/.test(O)?(0,h.o$)(`/proc/${O}/stat`).replace(/\(.*\) \S+/s,""):[]):((0,W.spawnSync)("ps",["-A","-o","pid=,pp\
id="]).stdout?.toString()??"").split(`
`)).map(O=>O.trim().split(/\s+/,2).map(Number)).map(([O=0,u=0])=>[O,u])}function L(g,O){if(process.platform==="win32"){for(const S of g)(0,W.spawnSync)("taskkill",["/pid",String(S),"/t","/f"],{stdio:"\
ignore"});return[]}const u=(0,E.$)(f(),([,S])=>S),m=new Set(g);for(const S of m)for(const[v]of u.get(S)??[])m.add(v);return[...m].filter(S=>P(S,O))}function P(g,O){try{return process.kill(g,O),!/\) Z /.
test((0,h.o$)(`/proc/${g}/stat`))}catch{return!1}}}),1609:((fe,Q,d)=>{d.d(Q,{TA:()=>g,Vw:()=>f,a4:()=>M,dB:()=>P,mt:()=>L,oG:()=>h});var W=d(680),p=d(766),j=d(4055);function M(O,u,m){const S=[...u.items.
filter(x=>x.always),...u.items.filter(x=>!x.always)],v=new Set(S.filter(j.QR).map(x=>x.id)),k=new Set(S.filter(x=>x.only===void 0).map(x=>x.id));return[...new Set(S.map(x=>x.id))].flatMap(x=>{if(!v.has(
x))return[{id:x}];const{here:C,elsewhere:R}=E(O,u,x,m);return k.has(x)?[R.length>0?{id:x,except:R}:{id:x}]:C.length>0?[{id:x,only:C}]:[]})}function E(O,u,m,S){const v=new Map;for(const C of O.shards){
const R=C.items.flatMap(N=>N.id===m?N.only??[]:[]);for(const N of R)v.has(N)||v.set(N,C.shard)}const k=C=>C.reduce((R,N)=>Math.min(R,v.get(N)??1/0),1/0)===u.shard,x=S(m,[...v.keys()]);return{here:x.filter(
k).flat(),elsewhere:x.filter(C=>!k(C)).flat()}}function h(O,u,m){const S=O.filter(L).map(v=>v.id);return S.length>0&&m.warn(`${u}, so ${(0,p.XT)(S)} will run whole, on one shard.`),O.filter(v=>v.only===
void 0).map(({id:v})=>({id:v}))}function f(O){const u=[...(0,W.$)(O,({id:m})=>m)].map(([m,S])=>{const v=new Set(S.flatMap(({only:x=[]})=>x)),k=S.find(({only:x})=>!x);return k?S.length===1?k:{id:m,except:k.
except?.filter(x=>!v.has(x))}:{id:m,only:[...v]}});return new Map(u.map(m=>[m.id,m]))}function L(O){return O.only!==void 0||O.except!==void 0}function P(O){return new Map(O.shards.flatMap(({items:u})=>u.
flatMap(({id:m,except:S})=>S?[[m,new Set(S)]]:[])))}function g(O,u){return O.map(m=>{if(!u(m.id))return m;const S=new Set(m.tests.flatMap(({name:v,outcome:k})=>k==="skipped"?[]:v));return{...m,tests:m.
tests.filter(({name:v,outcome:k})=>k!=="skipped"||!S.has(v)&&S.add(v))}})}})};export{Er as id,Or as ids,jr as modules};
