export const id=849;export const ids=[849];export const modules={8849:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{aN:()=>lastWords,jb:()=>startsOf,
wm:()=>chooseRunner});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _base_errors_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(34758);var _base_option_names_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(67277);var _command_find_runner_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
95653);var _command_last_step_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(49380);var _command_read_command_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(47020);var _command_shell_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
23175);var _files_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(48928);var _index_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(43297);var _names_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
37355);var _refusals_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(83594);function startsOf({recognises},{steps}){return steps.flatMap(step=>{const at=(0,_command_find_runner_js__WEBPACK_IMPORTED_MODULE_1__.
C9)(step.words,recognises);if(at<0)return[];const assignments=step.words.slice(0,at).filter(word=>_command_shell_text_js__WEBPACK_IMPORTED_MODULE_4__.EJ.test(word)&&!word.includes("$"));const env=Object.
fromEntries(assignments.map(word=>[word.slice(0,word.indexOf("=")),word.slice(word.indexOf("=")+1)]));const head=step.words.slice(step.words.findIndex(word=>!_command_shell_text_js__WEBPACK_IMPORTED_MODULE_4__.
EJ.test(word)),at+1);return{...step,command:{head,args:step.words.slice(at+1),scriptArgs:[],env}}})}function runnersIn(text){return _names_js__WEBPACK_IMPORTED_MODULE_8__.k.filter(name=>_index_js__WEBPACK_IMPORTED_MODULE_6__.
R[name].signs?.test(text))}function lastWords(command){return"words"in command?command.words:(0,_command_shell_text_js__WEBPACK_IMPORTED_MODULE_4__.B_)(command.text).at(-1)??[]}function infer(command,reading,root,{
listedIn}){const use=(0,_command_last_step_js__WEBPACK_IMPORTED_MODULE_2__.Nb)(lastWords(command),root);if(use==="takes"||listedIn==="file"||listedIn&&use==="forwards")return void 0;if(reading.steps.some(
({words,sure})=>sure&&(0,_command_last_step_js__WEBPACK_IMPORTED_MODULE_2__.Ml)(words)))return void 0;const mentioned=runnersIn((0,_command_read_command_js__WEBPACK_IMPORTED_MODULE_3__.b9)(reading));const inProject=use===
"drops"&&mentioned.length===0?runnersIn(_files_js__WEBPACK_IMPORTED_MODULE_5__.V4.map(name=>(0,_files_js__WEBPACK_IMPORTED_MODULE_5__.o$)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root,name))).
join("\n")):[];const[runner,...others]=[...mentioned,...inProject];if(others.length===0||use!=="drops")return others.length===0?runner:void 0;throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_9__.eb(
`The command may start ${[runner,...others].join(" or ")}. Set ${(0,_base_option_names_js__WEBPACK_IMPORTED_MODULE_10__.uK)("runner")} to the one that it does.`)}function chooseRunner(command,reading,root,wish,log){
const sure={...reading,steps:reading.steps.filter(step=>step.sure)};const started=_names_js__WEBPACK_IMPORTED_MODULE_8__.k.filter(name=>startsOf(_index_js__WEBPACK_IMPORTED_MODULE_6__.R[name],sure).length>
0);const isTesting=name=>_index_js__WEBPACK_IMPORTED_MODULE_6__.R[name].plugin!==void 0||startsOf(_index_js__WEBPACK_IMPORTED_MODULE_6__.R[name],sure).some(({words})=>words.includes("test"));const testers=started.
filter(name=>started.length===1||isTesting(name));const runner=wish.named??testers[0]??infer(command,reading,root,wish);if(runner===void 0)return void 0;const adapter=_index_js__WEBPACK_IMPORTED_MODULE_6__.
R[runner];const other=testers.find(name=>name!==runner&&isTesting(name));if(other&&!started.includes(runner)){throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_9__.eb(`${(0,_base_option_names_js__WEBPACK_IMPORTED_MODULE_10__.
uK)("runner")} is ${runner}, but the command starts ${_index_js__WEBPACK_IMPORTED_MODULE_6__.R[other].title}. Correct one of them.`)}const second=other?_index_js__WEBPACK_IMPORTED_MODULE_6__.R[other].
title:started.includes(runner)?sure.steps.map(({words})=>(0,_command_last_step_js__WEBPACK_IMPORTED_MODULE_2__.Ml)(words)).find(Boolean):void 0;if(second!==void 0)throw(0,_refusals_js__WEBPACK_IMPORTED_MODULE_7__.
V)(adapter.title,second);for(const{command:own}of startsOf(adapter,sure))(0,_refusals_js__WEBPACK_IMPORTED_MODULE_7__.x)(adapter,own.args);if(!wish.named)log.info(`${(0,_base_option_names_js__WEBPACK_IMPORTED_MODULE_10__.
uK)("runner")} is not set. Going by the ${testers.length>0?"command":"command's files"}, it is ${runner}.`);return runner}}),87820:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{Kz:()=>hasOption,TD:()=>allArgs,Ut:()=>mapOption,jN:()=>numbered,oF:()=>withSuffix,oe:()=>searchPath,sj:()=>separate,sm:()=>valuesOf,tq:()=>withOptions});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);function allArgs(command){return command?[...command.scriptArgs,...command.args]:
[]}function hasOption(args,...names){return args.some(arg=>names.includes(arg.split("=",1)[0]??arg))}function valuesOf(args,...names){return args.flatMap((arg,at)=>{if(names.includes(arg))return args.
slice(at+1,at+2);const name=names.find(candidate=>arg.startsWith(`${candidate}=`));return name===void 0?[]:[arg.slice(name.length+1)]})}function mapOption(args,names,change){return args.flatMap((arg,at)=>{
if(names.includes(args[at-1]??""))return[];const name=names.find(candidate=>arg===candidate||arg.startsWith(`${candidate}=`));if(name===void 0)return[arg];const value=change(arg===name?args[at+1]??"":
arg.slice(name.length+1));if(value===void 0)return[];return arg===name?[name,value]:[`${name}=${value}`]})}function separate(args,takesValue){const options=[];const paths=[];let isValue=false;for(const arg of args){
if(arg==="--")continue;(isValue||arg.startsWith("-")?options:paths).push(arg);isValue=!isValue&&takesValue.test(arg)}return{options,paths}}function withOptions(command,options){const end=command.args.
includes("--")?command.args.indexOf("--"):command.args.length;return[...command.head,...command.args.slice(0,end),...options,...command.args.slice(end)]}function numbered(file,index){if(index===0||/^(std(out|err)$|php:|\/dev\/(?!shm\/))/.
test(file))return file;return withSuffix(file,`-${index+1}`)}function withSuffix(file,suffix){const bare=file.replace(/[\\/]+$/,"");const extension=node_path__WEBPACK_IMPORTED_MODULE_0___default().extname(
bare);return`${bare.slice(0,bare.length-extension.length)}${suffix}${extension}`}function searchPath(folder,current){return current?`${folder}${node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter}${current}`:
folder}}),95653:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{C9:()=>runnerAt,Fw:()=>commandFor,Mw:()=>refuseBuriedRunner,Vy:()=>display,
Zv:()=>findCommand,dJ:()=>MOST_NESTED_SCRIPTS,yO:()=>rewritable});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(34758);var _base_text_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(40766);var _files_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
48928);var _args_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(87820);var _package_script_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(97657);var _shell_text_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
23175);const LAUNCHER=new RegExp("^(npx|npm|pnpm|pnpx|yarn|bun|bunx|corepack|node|tsx|c8|nyc|cross-env|dotenv|env|time|timeout|nice|xvfb-run|sh|bash|bundle|ruby|php|composer|python[\\d.]*|py|pypy[\\d.]*\
|uv|uvx|poetry|pipenv|pdm|hatch|pixi|coverage|exec|run|x|dlx|\\d+[smh]?)$");const TAKES_VALUE=/^(-[pdrWXe]|--(package|with|group|extra|python|require|import|loader|env-file|source|rcfile))$/;const MOST_NESTED_SCRIPTS=5;
function runnerAt(words,recognises){for(let at=0;at<words.length;at++){const word=words[at]??"";if(word.startsWith("-")||_shell_text_js__WEBPACK_IMPORTED_MODULE_4__.EJ.test(word)){if(TAKES_VALUE.test(
word))at++}else if(recognises((0,_files_js__WEBPACK_IMPORTED_MODULE_1__.oQ)(word),words.slice(at+1)))return at;else if(!LAUNCHER.test((0,_files_js__WEBPACK_IMPORTED_MODULE_1__.oQ)(word))&&!(at>1&&/^-(?!m$|-?$)[^=]*$/.
test(words[at-1]??"")))break}return-1}function findCommand(words,recognises,root,depth=0){const script=depth<MOST_NESTED_SCRIPTS?(0,_package_script_js__WEBPACK_IMPORTED_MODULE_3__.A)(words,root):void 0;
if(!script){const at=runnerAt(words,recognises);if(at<0)return void 0;const head=(0,_package_script_js__WEBPACK_IMPORTED_MODULE_3__.O)(words.slice(0,at+1));const args=words.slice(at+1);return{head,args:head.
length>at+1&&args[0]==="--"?args.slice(1):args,scriptArgs:[]}}const last=script.steps.at(-1)??[];const inner=findCommand(last,recognises,root,depth+1);if(!inner)return void 0;const innerNeedsSeparator=inner.
head.at(-1)==="--"&&!last.includes("--");const scriptArgs=[...inner.scriptArgs,...inner.args];const isDirect=script.isPlain&&!(0,_package_script_js__WEBPACK_IMPORTED_MODULE_3__.A)(last,root);return{head:innerNeedsSeparator?
[...script.head,"--"]:script.head,args:script.args,scriptArgs,direct:isDirect?withoutScript(inner.head,[...scriptArgs,...script.args],root):void 0}}function withoutScript(words,args,root){const start=words.
findIndex(word=>!_shell_text_js__WEBPACK_IMPORTED_MODULE_4__.EJ.test(word));const env=new Map([["PATH",(0,_args_js__WEBPACK_IMPORTED_MODULE_2__.oe)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(
root,"node_modules",".bin"),process.env.PATH)]]);for(const word of words.slice(0,start))env.set(word.slice(0,word.indexOf("=")),word.slice(word.indexOf("=")+1));return{head:words.slice(start),args,scriptArgs:[],
env:Object.fromEntries(env)}}function commandFor(words,recognises,root){const found=findCommand(words,recognises,root);if(found)return found;const at=words.findIndex((word,index)=>recognises((0,_files_js__WEBPACK_IMPORTED_MODULE_1__.
oQ)(word),words.slice(index+1)));const head=at>=0?words.slice(0,at+1):(0,_package_script_js__WEBPACK_IMPORTED_MODULE_3__.O)(words);return{head,args:words.slice(head.length),scriptArgs:[]}}function refuseBuriedRunner(words,recognises,root){
const earlier=(0,_package_script_js__WEBPACK_IMPORTED_MODULE_3__.A)(words,root)?.steps.slice(0,-1)??[];const buried=earlier.find(step=>findCommand(step,recognises,root));if(!buried)return;throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__.
eb(`The script behind "${display(words)}" goes on after "${display(buried)}", so this shard's selection would not reach the runner. Give shardwise run the runner itself, or a script that ends with it.`)}
function rewritable(command,why){if(command.direct)return command.direct;throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__.eb(`The script behind "${display(command.head)}" names ${why}, which Sha\
rdwise has to replace for each shard. Give shardwise run the runner's own command instead of the script.`)}function display(words){return words.map(_base_text_js__WEBPACK_IMPORTED_MODULE_6__.ZL).join(
" ")}}),49380:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{$f:()=>readyForArguments,IW:()=>lastStepOf,Ml:()=>otherRunnerIn,Nb:()=>useOfArguments,
Rp:()=>holdsRunner,k1:()=>OTHER_RUNNER});var _files_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(48928);var _find_runner_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(95653);var _package_script_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
97657);var _read_command_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(47020);const OTHER_RUNNER=/^(ava|tap|tape|jasmine|uvu|karma|qunit|lab|borp|testcafe|wdio|cucumber(-js)?|bats|behave|nose2|unittest|pest|behat)$/;
const USES_ARGUMENTS=/\$\{?[@*#1]|\b(getopts|shift|shardwise)\b|^\s*(\.|source) /m;const NEEDS_ARGUMENTS=/\$\{?[#1]|\bfor \w+( in "?\$\{?[@*]|;|\n)|\bxargs\b/;function otherRunnerIn(words){const isOther=(program,[
first])=>OTHER_RUNNER.test(program)||/^(bun|deno|cargo|mix|dotnet)$/.test(program)&&first==="test";const at=(0,_find_runner_js__WEBPACK_IMPORTED_MODULE_1__.C9)(words,isOther);return at<0?void 0:(0,_files_js__WEBPACK_IMPORTED_MODULE_0__.
oQ)(words[at]??"")}function lastStepOf(words,root,depth=0){const last=depth<_find_runner_js__WEBPACK_IMPORTED_MODULE_1__.dJ?(0,_package_script_js__WEBPACK_IMPORTED_MODULE_2__.A)(words,root)?.steps.at(
-1):void 0;return last?lastStepOf(last,root,depth+1):words}function useOfArguments(given,root){const words=lastStepOf(given,root);const inline=(0,_read_command_js__WEBPACK_IMPORTED_MODULE_3__.X6)(words);
const script=inline?{text:inline.text,isShell:true}:(0,_read_command_js__WEBPACK_IMPORTED_MODULE_3__.K4)({words,folder:root});if(script?.isShell&&!USES_ARGUMENTS.test(script.text)&&!(inline&&/\$\{?0/.
test(script.text)))return"drops";if(script)return script.isShell&&NEEDS_ARGUMENTS.test(script.text)?"takes":"forwards";const isTaskRunner=(0,_find_runner_js__WEBPACK_IMPORTED_MODULE_1__.C9)(words,program=>_read_command_js__WEBPACK_IMPORTED_MODULE_3__.
C4.has(program))>=0;return isTaskRunner&&!words.includes("--")?"drops":"takes"}function readyForArguments(words){const inline=(0,_read_command_js__WEBPACK_IMPORTED_MODULE_3__.X6)(words);return inline?.
at===words.length-1&&!/\$\{?0/.test(inline.text)?[...words,"sh"]:words}function holdsRunner(words,recognises){const at=words.findIndex((word,index)=>recognises((0,_files_js__WEBPACK_IMPORTED_MODULE_0__.
oQ)(word),words.slice(index+1)));const before=words.slice(0,Math.max(0,at)).map(_files_js__WEBPACK_IMPORTED_MODULE_0__.oQ);const isTask=before.some(program=>_read_command_js__WEBPACK_IMPORTED_MODULE_3__.
C4.has(program)||program==="composer")&&!before.includes("exec");return at>=0&&!isTask}}),88217:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{X:()=>batches});function room(platform){return platform==="win32"?7e3:1e5}function costOf(word,platform){const special=platform==="win32"?/[^\w./\\:=-]/g:/'/g;return Buffer.byteLength(word)+3*(word.match(
special)?.length??0)+(platform==="win32"?9:3)}function batches(values,wordsOf,fixed,{most=Infinity,platform=process.platform}={}){const sum=words=>words.reduce((total,word)=>total+costOf(word,platform),
0);const free=Math.min(most,room(platform)-sum(fixed));const all=[];let used=0;for(const value of values){const cost=sum(wordsOf(value));const last=all.at(-1);if(last&&used+cost<=free){last.push(value);
used+=cost}else{all.push([value]);used=cost}}return all}}),97657:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{A:()=>scriptCall,O:()=>withSeparator});
var _reports_fields_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(53310);var _files_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(48928);var _shell_text_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
23175);var _workspaces_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(51915);const QUIET_OPTIONS=["-s","--silent","--if-present"];function withSeparator(words){return(0,_files_js__WEBPACK_IMPORTED_MODULE_0__.
oQ)(words[0]??"")==="npm"&&!words.includes("--")?[...words,"--"]:[...words]}function scriptCall(words,root){const manager=(0,_files_js__WEBPACK_IMPORTED_MODULE_0__.oQ)(words[0]??"");if(!["npm","pnpm",
"yarn","bun"].includes(manager))return void 0;const at=words.findIndex((word,index)=>index>0&&!["run","run-script",...QUIET_OPTIONS].includes(word));const name=words[at]==="t"?"test":words[at]??"";const scripts=scriptsOf(
root);const text=scripts.get(name);const isBunsOwn=manager==="bun"&&!words.includes("run");if(text===void 0||isBunsOwn)return void 0;const separator=words.indexOf("--");const ownEnd=manager==="npm"?separator<
0?words.length:separator+1:at+(separator===at+1?2:1);const head=withSeparator(words.slice(0,ownEnd));const own=head.slice(at+1).filter(word=>word!=="--");if(own.some(word=>/^(-w|-ws|--workspaces?|--prefix)(=|$)/.
test(word)))return void 0;const steps=(0,_shell_text_js__WEBPACK_IMPORTED_MODULE_1__.B_)(text);return{head:manager==="npm"?head:head.filter(word=>word!=="--"),args:words.slice(ownEnd),steps:steps.map(
(step,index)=>index===steps.length-1?[...step,...own.filter(word=>!word.startsWith("-"))]:step),isPlain:!/[$`<>|&;\n]/.test(text)&&!scripts.has(`pre${name}`)&&!scripts.has(`post${name}`)}}function scriptsOf(root){
return new Map(Object.entries((0,_reports_fields_js__WEBPACK_IMPORTED_MODULE_3__.Pf)((0,_workspaces_js__WEBPACK_IMPORTED_MODULE_2__.$)(root).scripts)).map(([name,text])=>[name,String(text)]))}}),47020:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{C4:()=>TASK_FILES,X6:()=>inlineScript,UK:()=>readCommand,K4:()=>scriptFile,b9:()=>textOfReading});var external_node_fs_=__webpack_require__(73024);var external_node_path_=__webpack_require__(
76760);var external_node_path_default=__webpack_require__.n(external_node_path_);var decode=__webpack_require__(44427);var paths=__webpack_require__(75997);var fields=__webpack_require__(53310);var files=__webpack_require__(
48928);var command_args=__webpack_require__(87820);var find_runner=__webpack_require__(95653);;const SCRIPT_RUNNER=/^(npm|pnpm|yarn|bun|composer|turbo|nx|lerna|npm-run-all|run-[sp])$/;const FOLDER_OPTIONS=[
"-C","--directory","--prefix","--cwd","--dir","--working-dir"];function scriptRequest(program,given){const end=given.includes("--")?given.indexOf("--"):given.length;const[args,passed]=[(0,command_args.
Ut)(given.slice(0,end),FOLDER_OPTIONS,()=>void 0),given.slice(end+1)];const words=args.filter(arg=>!arg.startsWith("-")).map(arg=>arg==="t"?"test":arg);if(/^(npm-run-all|run-)/.test(program))return{names:words,
passed:[]};const[name=""]=words.filter(word=>!/^run(-script)?$/.test(word));const own=program==="npm"?args:args.slice(0,args.indexOf(name)+1);const spreading=program==="npm"?/^(-ws?|--workspaces?)(=|$)/:
/^(-[rF]|--recursive|--filter|workspaces?)(=|$)/;if(/^(turbo|nx|lerna)$/.test(program)||own.some(arg=>spreading.test(arg)))return{names:words,passed,selectors:args};const isBuiltIn=name===words[0]&&(program===
"bun"||program==="npm"&&name!=="test");return{names:isBuiltIn?[]:[name],passed:[...args.slice(own.length),...passed]}}var shell_text=__webpack_require__(23175);var workspaces=__webpack_require__(51915);
;const TASK_FILES=new Map(Object.entries({make:["GNUmakefile","Makefile","makefile"],rake:["Rakefile","rakefile","Rakefile.rb"],tox:["tox.ini","tox.toml","setup.cfg","pyproject.toml"],nox:["noxfile.py"],
just:["justfile","Justfile"],task:["Taskfile.yml","Taskfile.yaml"],turbo:[],nx:[],lerna:[]}));const SHELL=/^(ba|da|z|k)?sh$/;const INTERPRETER=/^(node|tsx|python[\d.]*|ruby|php)$/;const MOST_STEPS=2e3;
function inlineScript(words){const shell=words.findIndex(word=>SHELL.test((0,files.oQ)(word)));const flag=words.findIndex((word,at)=>shell>=0&&at>shell&&/^-[a-z]*c$/.test(word));const isShellsOwn=words.
slice(shell+1,flag).every(word=>/^([-+]|pipefail$)/.test(word));const text=flag>=0&&isShellsOwn?words[flag+1]:void 0;return text===void 0?void 0:{text,at:flag+1}}function scriptFile({words,folder}){const[
program="",...args]=words.filter(word=>!shell_text.EJ.test(word));const byShell=SHELL.test((0,files.oQ)(program));const named=byShell||INTERPRETER.test((0,files.oQ)(program))?args.find(arg=>!arg.startsWith(
"-")):/[\\/]/.test(program)?program:void 0;if(named===void 0||/(^|[\\/])(node_modules|vendor|\.?venv)[\\/]/.test(named))return void 0;const file=external_node_path_default().resolve(folder,named);const text=(0,
paths.I)(file)==="file"&&(0,external_node_fs_.statSync)(file).size<decode.D6?(0,files.o$)(file):"";if(text===""||text.includes("\0"))return void 0;return{text,isShell:byShell||/^#!.*\b(ba|da|z|k)?sh\b/.
test(text)}}class Reader{steps=[];files=[];seen=new Set;async text(text,start,sure){const key=`${start}\0${text}`;if(this.seen.has(key))return;this.seen.add(key);let folders=[start];for(const{words,depth}of(0,
shell_text.aV)(text)){folders=Array.from({length:depth+1},(_,at)=>folders[at]??folders.at(-1)??start);const folder=folders[depth]??start;if(/^@?(cd|pushd)$/.test(words[0]??""))folders[depth]=folderAt(
folder,words[1]);else await this.step({words,folder,sure})}}async step(step){if(this.steps.length>=MOST_STEPS)return;this.steps.push(step);const{words,sure}=step;const inline=inlineScript(words);if(inline)
return this.text(inline.text,step.folder,sure);const script=scriptFile(step);if(script)this.files.push(withoutComments(script.text));if(script?.isShell)await this.text(script.text,step.folder,false);const at=words.
findIndex(word=>TASK_FILES.has(bare(word))||SCRIPT_RUNNER.test(bare(word)));if(at<0)return;const[program,args]=[bare(words[at]??""),words.slice(at+1)];const folder=folderAt(step.folder,(0,command_args.
sm)(args,...FOLDER_OPTIONS).at(-1));if(SCRIPT_RUNNER.test(program))return this.scripts(program,args,{...step,folder});const text=withoutComments((0,files.o$)((0,files.FX)(folder,TASK_FILES.get(program)??
[])??""));if(this.files.includes(text))return;this.files.push(text);if(program==="make")for(const line of text.replaceAll("\\\n"," ").match(/^\t.*/gm)??[])await this.text(line,folder,false)}async scripts(program,args,{
folder,sure}){const{names,passed,selectors}=scriptRequest(program,args);for(const place of selectors?await(0,workspaces.Y)(folder,selectors):[folder]){const scripts=(0,fields.Pf)((0,workspaces.$)(place,
program==="composer"?"composer.json":void 0).scripts);const textOf=key=>[scripts[key]??[]].flat().map(String).join("\n").replace(/^@(?:composer )?(php )?/gm,(_,php)=>php??"composer ");const isNamed=script=>names.
some(name=>name===script||name.endsWith("*")&&script.startsWith(name.replace(/\*+$/,"")));for(const name of Object.keys(scripts).filter(isNamed)){for(const text of[textOf(`pre${name}`),`${textOf(name)}\
 ${(0,find_runner.Vy)(passed)}`,textOf(`post${name}`)])await this.text(text,place,sure)}}}}function bare(word){return word==="$(MAKE)"?"make":(0,files.oQ)(word.replace(/^@/,""))}function folderAt(folder,named){
const target=external_node_path_default().resolve(folder,named??".");return(0,paths.I)(target)==="directory"?target:folder}function withoutComments(text){return text.replace(/^\s*(#|\/\/).*/gm,"")}async function readCommand(command,root){
const reader=new Reader;await("text"in command?reader.text(command.text,root,true):reader.step({...command,folder:root,sure:true}));return{steps:reader.steps,files:reader.files.join("\n")}}function textOfReading({
steps,files:files2}){return[...steps.map(({words})=>words.join(" ")),files2].join("\n")}}),23175:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{B_:()=>stepsOf,EJ:()=>ASSIGNMENT,aV:()=>parseShell});const TOKEN=/#.*|\\\n|&&|\|\||\d*[<>]+&?\d*|[;|&\n()]|(?:"(?:\\[^]|[^"\\])*"|'[^']*'|\$\([^()]*\)|\\.|[^\s"'\\;|&<>()])+/g;const PATH_SEPARATOR=process.
platform==="win32"?/\\(?!["'\n])/g:void 0;const SEPARATOR_MARK="\0";const OPERATOR=/^(&&|\|\||[;|&\n()])$/;const KEYWORD=/^(if|then|else|elif|do|while|until|exec|time|[!{}])$/;const ASSIGNMENT=/^[A-Za-z_]\w*=/;
function unquote(token){return token.replace(/"((?:\\[^]|[^"\\])*)"|'([^']*)'|\\(.)/g,(_,double,single,char)=>double===void 0?single??char??"":double.replace(/\\(["\\$`])/g,"$1"))}function parseShell(text){
const steps=[];let[current,depth,previous]=[void 0,0,""];const marked=PATH_SEPARATOR?text.replace(PATH_SEPARATOR,SEPARATOR_MARK):text;for(const{0:token,index}of marked.matchAll(TOKEN)){const isTarget=/^\d*[<>]+$/.
test(previous);previous=token;if(isTarget||/^(#|\\\n|\d*[<>])/.test(token)||!current&&KEYWORD.test(token))continue;if(OPERATOR.test(token)){depth+=token==="("?1:token===")"&&depth>0?-1:0;current=void 0;
continue}if(!current)steps.push(current={words:[],at:index,depth});if(current.words.every(word=>ASSIGNMENT.test(word)))current.at=index;current.words.push(unquote(token).replaceAll(SEPARATOR_MARK,"\\"))}
return steps}function stepsOf(text){return parseShell(text).map(({words})=>words)}}),51915:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{$:()=>manifestOf,Y:()=>workspacesFor});var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _reports_fields_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(53310);var _files_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(48928);function manifestOf(folder,name="package.json"){try{
return(0,_reports_fields_js__WEBPACK_IMPORTED_MODULE_2__.Pf)(JSON.parse((0,_files_js__WEBPACK_IMPORTED_MODULE_1__.o$)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder,name))))}catch{return{}}}
async function workspacesFor(root,words){const{workspaces}=manifestOf(root);const pnpm=(0,_files_js__WEBPACK_IMPORTED_MODULE_1__.o$)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root,"pnpm-wo\
rkspace.yaml")).matchAll(/^\s*-\s*['"]?([^'"\s#]+)/gm);const globs=[...(0,_reports_fields_js__WEBPACK_IMPORTED_MODULE_2__.c3)((0,_reports_fields_js__WEBPACK_IMPORTED_MODULE_2__.Pf)(workspaces).packages??
workspaces).map(String),...[...pnpm].map(([,glob=""])=>glob)];if(globs.length===0)return[];const manifests=await(0,_files_js__WEBPACK_IMPORTED_MODULE_1__.hT)(root,globs.map(glob=>`${glob.replace(/\/$/,
"")}/package.json`));const all=manifests.map(file=>node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(root,file))).filter(folder=>folder!==
root);const values=words.map(word=>word.replace(/^-[\w-]+=/,""));const named=all.filter(folder=>values.some(value=>value===manifestOf(folder).name||node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(
root,value)===folder));return named.length>0?named:all}}),43297:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R:()=>ADAPTERS});var external_node_path_=__webpack_require__(
76760);var external_node_path_default=__webpack_require__.n(external_node_path_);var errors=__webpack_require__(34758);var option_names=__webpack_require__(67277);var base_paths=__webpack_require__(75997);
var base_text=__webpack_require__(40766);var command_args=__webpack_require__(87820);var find_runner=__webpack_require__(95653);var limits=__webpack_require__(88217);var runners_files=__webpack_require__(
48928);var plugin_events=__webpack_require__(83065);var install=__webpack_require__(70498);;const SETTINGS=["specPattern","excludeSpecPattern"];const COMMENT=/\/\/.*|\/\*[^]*?\*\//;const STRING=/'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/;
const REGEX=/\/(?<=[(,=:[!&|?>]\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\//;const TOKEN=new RegExp([COMMENT,STRING,REGEX,/\.{3}|[\w$]+|\S/].map(({source})=>source).join("|"),"g");const CLOSERS={"\
{":"}","[":"]","(":")"};function groupOf(opener,tokens){const entries=[[]];for(let{value}=tokens.next();value!==void 0&&value!==CLOSERS[opener];{value}=tokens.next()){if(value===",")entries.push([]);else
entries.at(-1)?.push(Object.hasOwn(CLOSERS,value)?groupOf(value,tokens):value)}return{opener,entries:entries.filter(entry=>entry.length>0)}}function isGroup(node2,opener){return typeof node2==="object"&&
node2.opener===opener}function nameOf(node2){return typeof node2==="string"?node2.replace(/^(['"`])(.*)\1$/,"$2"):void 0}function config_valueOf({entries},name){const last=entries.findLast(([key])=>key===
"..."||isGroup(key,"[")||nameOf(key)===name);if(!last)return[];return nameOf(last[0])===name&&last[1]===":"?last.slice(2):void 0}function globsIn([node2,...more]){if(more.length>0)return void 0;if(typeof node2===
"string")return/^(['"`])(?!.*\$\{)[^\\]*\1$/.test(node2)?[node2.slice(1,-1)]:void 0;if(!isGroup(node2,"["))return void 0;const globs=node2.entries.map(globsIn);return globs.every(glob=>glob!==void 0)?
globs.flat():void 0}function exported(top,tokens){const after=(...words)=>{const at=top.findIndex((_,start)=>words.every((word,offset)=>top[start+offset]===word));return at<0?[]:top.slice(at+words.length)};
const objectAt=([first,second])=>{if(isGroup(first,"{"))return first;if(isGroup(second,"("))return first==="defineConfig"?objectAt(second.entries[0]??[]):void 0;if(typeof first!=="string"||tokens.filter(
token=>token===first).length!==2)return void 0;const declared=after("const",first);return objectAt(declared.slice(declared.indexOf("=")+1))};return objectAt([...after("export","default"),...after("mod\
ule",".","exports","=")])}function specSettings(source,type){const tokens=(source.match(TOKEN)??[]).filter(token=>!/^\/[/*]/.test(token));if(tokens.length===0)return{};const config=exported(groupOf("",
tokens.values()).entries.flat(),tokens);const blockOf=name=>{const[block2,...more]=(config&&config_valueOf(config,name))??[];return more.length===0&&isGroup(block2,"{")?block2:void 0};const block=blockOf(
type);if(!block)return void 0;const settings={};for(const name of SETTINGS){const plain=["e2e","component"].flatMap(one=>blockOf(one)?.entries??[]).filter(([key])=>nameOf(key)===name);if(tokens.filter(
token=>nameOf(token)===name).length>plain.length)return void 0;const value=config_valueOf(block,name);if(value?.length===0)continue;settings[name]=value&&globsIn(value);if(!settings[name]&&(value??name===
"specPattern"))return void 0}return settings};const FILES={"reporter.cjs":"// Cypress takes one Mocha reporter, so this one also does the work of the default: it lists tests and failures.\n'use strict'\
;\nconst { appendFileSync } = require('node:fs');\nconst path = require('node:path');\nconst { textOf } = require('../../../plugin/runtime/shared.cjs');\n\n/** @param {import('../../mocha/plugin/internals.\
js').MochaRunner & NodeJS.EventEmitter} runner */\nmodule.exports = function (runner) {\n  const { SHARDWISE_JOURNAL: journal = '', SHARDWISE_PROJECT: project = '' } = process.env;\n  /** @param {import(\
'../../../plugin/protocol.js').PluginEvent} event */\n  const note = (event) => appendFileSync(journal, `${JSON.stringify(event)}\\n`);\n  const started = Date.now();\n  /** @type {string[]} */\n  const fa\
ilures = [];\n  // Only the root suite knows its spec, and only once it has begun.\n  let file = '';\n  runner.on('suite', (suite) => {\n    if (file !== '' || !suite.file) return;\n    file = path.resolve\
(project, suite.file);\n    note({ type: 'start', file });\n  });\n  /** @type {(outcome: 'passed' | 'failed' | 'skipped', mark: string) => (test: import('../../mocha/plugin/internals.js').MochaTest, err\
or?: unknown) => void} */\n  const report = (outcome, mark) => (test, error) => {\n    const [name, message] = [test.fullTitle(), textOf(error)];\n    console.log(`  ${mark} ${name}${test.duration ? ` ($\
{test.duration}ms)` : ''}`);\n    if (outcome === 'failed') failures.push(`${name}\\n${message}`);\n    note({ type: 'test', file, name, seconds: (test.duration ?? 0) / 1000, outcome, message });\n  };\n  \
runner.on('pass', report('passed', '\\u2713'));\n  runner.on('fail', report('failed', '\\u2717'));\n  runner.on('pending', report('skipped', '-'));\n  runner.on('end', () => {\n    failures.forEach((failure\
, index) => console.log(`\\n  ${index + 1}) ${failure}`));\n    note({ type: 'end', file, seconds: (Date.now() - started) / 1000 });\n  });\n};\n"};;const SPEC=["--spec","-s"];const CONFIGS=["ts","mts",
"cts","js","mjs","cjs"].map(extension=>`cypress.config.${extension}`);const DEFAULTS={e2e:"cypress/e2e/**/*.cy.{js,jsx,ts,tsx}",component:"**/*.cy.{js,jsx,ts,tsx}"};const doubt=()=>`Cypress's specPatt\
ern is computed, imported or set outside its configuration file, so the plan may lack specs. Set ${(0,option_names.uK)("tests")} to the same globs where the plan is made.`;function projectOf(root,args){
const folder=external_node_path_default().resolve(root,(0,command_args.sm)(args,"--project","-P").at(-1)??".");const named=(0,command_args.sm)(args,"--config-file","-C");return{folder,config:(0,runners_files.
o$)((0,runners_files.FX)(folder,named.length>0?named:CONFIGS)??"")}}function specPatterns(root,command){const args=(0,command_args.TD)(command);const named=(0,command_args.sm)(args,...SPEC).flatMap(list=>list.
split(/,(?![^{]*\})/));const{folder,config}=projectOf(root,args);const type=(0,command_args.Kz)(args,"--component")?"component":"e2e";const configured=specSettings(config,type);const included=configured?.
specPattern??[DEFAULTS[type]];const ofE2e=type==="e2e"?[]:specSettings(config,"e2e")?.specPattern??[DEFAULTS.e2e];const excluded=[...ofE2e.filter(glob=>!glob.startsWith("!")),...(configured?.excludeSpecPattern??
[]).map(glob=>glob.includes("/")?glob:`**/${glob}`)].map(glob=>`!${glob}`);const rooted=[...named.length>0?[]:included,...excluded].map(glob=>glob.replace(/^(!?)(?:\.\/)?(.*)/,(_,not,rest)=>not+(0,runners_files.
hG)(root,folder,rest)));const variables=[...Object.keys({...process.env,...command?.env}),...command?.head??[]];const overridden=(0,command_args.sm)(args,"--config","-c").some(value=>/specPattern/i.test(
value))||variables.some(name=>/^CYPRESS_(exclude_?)?spec_?pattern\b/i.test(name));return{patterns:[...named,...rooted],sure:named.length>0||configured!==void 0&&!overridden}}function specOption(ids2){
return ids2.length===0?[]:["--spec",ids2.map(id2=>(0,base_text.qx)((0,runners_files.Iq)(id2).replaceAll(",","?"))).join(",")]}const recognises=(program,args)=>program==="cypress"&&args[0]==="run";const cypress_plugin={
name:"cypress",files:FILES};const cypress={title:"Cypress",recognises,ownSharding:["--parallel"],async discover({root,userListed,command,glob,log}){if(userListed)return{ids:[...userListed],listedBy:"u\
ser"};const{patterns:patterns2,sure}=specPatterns(root,command);if(!sure)log.warn(doubt());return{ids:await glob(patterns2),listedBy:"defaults"}},testArgs:specOption,plugin:cypress_plugin,skipsAfterFailure:true,
async survey(start){const{root,scratch:scratch2,userListed}=start;const command=(0,command_args.Kz)(start.command.scriptArgs,...SPEC)?(0,find_runner.yO)(start.command,"specs"):start.command;const args=(0,
command_args.TD)(command);const{patterns:patterns2,sure}=specPatterns(root,command);if(!sure&&!userListed)throw new errors.HR(doubt());const{folder:project,config}=projectOf(root,args);const hasReporter=(0,
command_args.Kz)(args,"--reporter","-r")||/\breporter\b/.test([config,...(0,command_args.sm)(args,"--config","-c")].join());const reporter=["--reporter",(0,base_paths.TH)(project,external_node_path_default().
join((0,install.yS)(start.home,cypress_plugin),"reporter.cjs"))];const fixed=[...command.head,...(0,command_args.Ut)(command.args,SPEC,()=>void 0)];const invocationOf2=tasks=>{const number=start.nextNumber();
const env={...command.env,...number>0&&{CYPRESS_trashAssetsBeforeRuns:"false"}};const words=[...fixed,...specOption(tasks.map(({id:id2})=>id2))];if(hasReporter)return{words,env,tasks};const journal=external_node_path_default().
join(scratch2,`${number}.jsonl`);return{words:[...words,...reporter],env:{...env,SHARDWISE_JOURNAL:journal,SHARDWISE_PROJECT:project},tasks,results:()=>(0,plugin_events.Un)((0,plugin_events.a0)(journal),
file=>(0,base_paths.TH)(root,file))}};return{found:userListed&&!(0,command_args.Kz)(args,...SPEC)?start.allIds:await(0,runners_files.hT)(root,patterns2),launch:tasks=>(0,limits.X)(tasks,({id:id2})=>[(0,
runners_files.Iq)(id2)],[...fixed,...reporter]).map(invocationOf2)}}};var external_node_fs_=__webpack_require__(73024);var src_reports=__webpack_require__(90625);;function reportedItems(start,reports){
const written=reports.filter(report=>(0,base_paths.I)(report)==="file");return written.length===0?[]:(0,src_reports.o)(written,{ids:start.allIds,root:start.root},start.log).items}var process_results=__webpack_require__(
84555);var runners_tasks=__webpack_require__(41609);var lists=__webpack_require__(70680);;const LONGEST_NAME=1e3;function groupNames(names,keyOf){const groups=new Map;for(const name of new Set(names)){
const key=name.length>LONGEST_NAME?void 0:keyOf(name);if(key!==void 0)(0,lists.B)(groups,key,name)}return[...groups.values()]}const DESCRIBE=/\bdescribe\b[\w.]*\s*\(\s*(?:(['"`])((?:(?!\1|\$\{)[^\\\n])+)\1\s*,)?/g;
function markedTitles(source,marker){const lineStart=at=>source.lastIndexOf("\n",at)+1;const indent=at=>source.slice(lineStart(at),at+1).search(/\S/);const blocks=[...source.matchAll(DESCRIBE)].filter(
block=>!block[0].startsWith("describe.configure"));const titles=[];for(const{index}of source.matchAll(marker)){const block=blocks.findLast(candidate=>candidate.index<=index&&(lineStart(candidate.index)===
lineStart(index)||indent(candidate.index)<indent(index)));if(block?.[2]===void 0)return void 0;titles.push(block[2])}return titles}function upToTitle(name,titles,separator){const padded=`${separator}${name}`;
const ends=titles.flatMap(title=>{const at=padded.indexOf(`${separator}${title}${separator}`);return at<0?[]:[at+title.length]});return name.slice(0,Math.min(name.length,...ends))};const TAKES_VALUE=new RegExp(
"^--?(test\\.)?(C|p|o|asmflags|buildmode|compiler|gccgoflags|gcflags|installsuffix|ldflags|mod|modfile|overlay|pgo|pkgdir|tags|toolexec|exec|vet|bench|benchtime|count|covermode|coverpkg|cpu|fuzz|fuzzti\
me|fuzzminimizetime|list|parallel|run|skip|shuffle|timeout|outputdir|trace|(block|cover|cpu|mem|mutex)profile|(block|mem)profilerate|mutexprofilefraction)$");function spellings(...names){return names.
flatMap(name=>[`-${name}`,`--${name}`,`-test.${name}`,`--test.${name}`])}function parseGoCommand(command){const isGotestsum=command.head.some(word=>(0,runners_files.oQ)(word)==="gotestsum");const marker=isGotestsum?
"--":"test";const all=[...command.scriptArgs,...command.args];const start=all.includes(marker)?all.indexOf(marker)+1:isGotestsum?all.length:0;const head=[...command.head,...all.slice(0,start),...isGotestsum&&
!all.includes(marker)?[marker]:[]];const args=all.slice(start);let from=0;while(args[from]?.startsWith("-")&&!/^--?args$/.test(args[from]??""))from+=TAKES_VALUE.test(args[from]??"")?2:1;let to=from;while(to<
args.length&&!args[to]?.startsWith("-"))to++;const named=[...args.slice(from,to),...(0,command_args.sm)(all.slice(0,start),"--packages").flatMap(list=>list.split(" "))];const packages=isGotestsum&&named.
length===0&&args.length===0?["./..."]:named;return{head,packages,flags:[...args.slice(0,from),...args.slice(to)]}}var dist=__webpack_require__(77934);var go_retries=__webpack_require__(6711);;const EVENT=dist.
Ikc({Action:dist.YjP(),Package:dist.lqM(dist.YjP()),Test:dist.lqM(dist.YjP()),Output:dist.lqM(dist.YjP())});function parseEvent(line){try{return dist.qgA(EVENT,JSON.parse(line))}catch{return void 0}}function failuresIn(events){
const fine=new Set(events.filter(({Action})=>Action==="pass"||Action==="skip").map(({Test})=>Test));for(const{Action,Test}of events)if(Action==="fail")fine.delete(Test);return events.filter(({Test,Output=""})=>!fine.
has(Test)&&!/^=== (RUN|PAUSE|CONT|NAME) /.test(Output)).map(({Output=""})=>Output).join("")}function verdictLog(){const all=new Map;const panicked=new Set;return{hear({Action,Package="",Test,Output}){
if((0,go_retries.QR)(Output))panicked.add(Package);if(Test===void 0||Action!=="pass"&&Action!=="fail")return;const own=all.get(Package)??{failed:[],passed:[]};all.set(Package,own);own[Action==="pass"?
"passed":"failed"].push(Test)},byPackage:()=>new Map([...all].filter(([name])=>!panicked.has(name)))}}function goOutput(report,verbosity,write,hear){const file=(0,external_node_fs_.openSync)(report,"w");
const running=new Map;return{line(text){(0,external_node_fs_.writeSync)(file,`${text}
`);const event=parseEvent(text);if(event)hear(event);if(!event||verbosity==="json")write(`${text}
`);else if(verbosity==="verbose"||event.Package===void 0)write(event.Output??"");else if(event.Test===void 0&&["pass","skip","fail"].includes(event.Action)){const events=running.get(event.Package)??[];
running.delete(event.Package);write(event.Action==="fail"?failuresIn(events):events.findLast(({Output})=>Output)?.Output??"")}else if(running.has(event.Package))running.get(event.Package)?.push(event);else
running.set(event.Package,[event])},close(){for(const events of running.values())write(failuresIn(events));(0,external_node_fs_.closeSync)(file)}}}var spawn=__webpack_require__(96794);;const TEST_NAME=/^(Test|Example|Fuzz)[\p{L}\p{N}_]*$/u;
const DECLARATION=/\bfunc(?=(?:\s|\/\*[^]*?\*\/|\/\/.*\n)+((?:Test|Example|Fuzz)[\p{L}\p{N}_]*))/gu;const FORMAT="{{.Dir}}	{{.ImportPath}}	{{len .TestGoFiles}}{{len .XTestGoFiles}}	{{.IgnoredGoFiles}}\
	{{.Match}}	{{with .Error}}{{.Err}}{{end}}";function packageId(root,folder){const id2=(0,base_paths.TH)(root,folder);return id2===""?".":id2.startsWith("..")?id2:`./${id2}`}function packageArgument(root,id2){
return id2.startsWith("-")||(0,base_paths.I)(external_node_path_default().resolve(root,id2))==="directory"?packageId(root,id2):id2}function isInNestedModule(root,id2){const steps=(0,base_paths.TH)(root,
id2).split("/").filter(Boolean);return steps.some((_,at)=>(0,base_paths.I)(external_node_path_default().join(root,...steps.slice(0,at+1),"go.mod")))}async function listPackages(root,patterns2,flags,{go:go2="\
go",env}){const build=[...["tags","mod","modfile","overlay"].flatMap(name=>(0,command_args.sm)(flags,...spellings(name)).map(value=>`-${name}=${value}`)),...flags.filter(flag=>/^--?(race|msan|asan)$/.
test(flag))];const words=[go2,"list","-e","-find","-f",FORMAT,...build,...patterns2.length>0?patterns2:["./..."]];const answer=await(0,spawn.k)({words,env},root);if(!answer?.ok)return{faults:[]};const rows=answer.
stdout.split(/\r?\n/).map(line=>line.split("	"));const packages=rows.flatMap(([folder,importPath="",tests,ignored=""])=>folder?[{id:packageId(root,folder),importPath,hasTests:tests!=="00",hasTaggedTests:ignored.
includes("_test.go")}]:[]);const faults=rows.flatMap(([folder,importPath="",tests,,match="",reason])=>reason&&(!folder||tests==="00"&&!match.includes("..."))?[{pattern:match.slice(1,-1)||importPath,reason}]:
[]);return{packages:packages.length>0?packages:void 0,faults}}function declaredTests(folder){const files=(0,external_node_fs_.readdirSync)(folder).filter(name=>name.endsWith("_test.go"));const sources=files.
map(name=>(0,runners_files.o$)(external_node_path_default().join(folder,name)));return(0,runners_files.Cc)(sources.flatMap(source=>[...source.matchAll(DECLARATION)].map(match=>match[1]??"")))}var keys=__webpack_require__(
86197);;const NOTHING={failed:[],passed:[]};function singleTestIn(flags){return/^\^([\p{L}\p{N}_]+)\$(\/[^|]*)?$/u.exec((0,command_args.sm)(flags,...spellings("run")).at(-1)??"")?.[1]}function settingsOf(flags){
const others=(0,command_args.Ut)(flags,spellings("run","coverprofile"),()=>void 0);const variables=Object.entries(process.env).sort(([a],[b])=>(0,base_text.UD)(a,b));return(0,keys.br)(JSON.stringify([
others,variables]))}function triesOf({root,allIds},flags,tasks,verdicts){const[settings,only]=[settingsOf(flags),singleTestIn(flags)];const telling=(0,command_args.Kz)(flags,...spellings("failfast"))?
[]:[...verdicts].filter(([,{failed}])=>only!==void 0||failed.length>0);const ids2=(0,src_reports.G)(telling.map(([name])=>name),{ids:allIds,root});const byId=new Map(telling.map(([name,own])=>[ids2.get(
name),own]));return tasks.map(({id:id2})=>{const{failed,passed}=byId.get(id2)??NOTHING;return{type:"try",file:external_node_path_default().resolve(root,id2),settings,only,failed,passed:only===void 0?[]:
passed}})};const OFFLINE={GOPROXY:"off",GOTOOLCHAIN:"local"};const COVER_PROFILE=spellings("coverprofile");async function findPackages(start,command){const{root,allIds}=start;const program=command.head.
find(word=>(0,runners_files.oQ)(word)==="go");const patterns2=command.packages.length===0&&start.open?["."]:command.packages;const{packages,faults}=await listPackages(root,patterns2,command.flags,{go:program});
const[fault]=faults;if(fault&&command.packages.length>0){throw new errors.eb(`The command names "${fault.pattern}", which Go cannot test (${fault.reason}). Correct the path or remove it.`)}const planned=new Map(
allIds.map(id2=>[packageArgument(root,id2),id2]));const folders=new Map([...planned].map(([argument,id2])=>[id2,external_node_path_default().resolve(root,argument)]));if(!packages)return{found:[...allIds],
folders};const known=packages.flatMap(({id:id2,importPath,hasTests})=>{const own=planned.get(id2)??planned.get(importPath);folders.set(own??id2,external_node_path_default().resolve(root,id2));return own??
(hasTests?id2:[])});const isBeyond=id2=>isInNestedModule(root,id2)||(0,base_paths.I)(folders.get(id2)??"")!=="directory";return{found:[...known,...start.userListed&&command.packages.length===0?allIds.
filter(isBeyond):[]],folders}}function underUsersFilter(tasks,{flags},log){const all=[...flags,...(process.env.GOFLAGS??"").split(" ")];if(!(0,command_args.Kz)(all,...spellings("run","bench","fuzz")))
return tasks;const name=singleTestIn(flags);if(name===void 0)return(0,runners_tasks.oG)(tasks,"The command has its own -run, -bench or -fuzz",log);return tasks.filter(({only,except})=>only?.includes(name)??
!except?.includes(name)).map(({id:id2})=>({id:id2}))}function callsOf(start,tasks,folders,fixed){const whole=(0,limits.X)(tasks.filter(task=>!(0,runners_tasks.mt)(task)),({id:id2})=>[`./${id2}`],fixed);
const parts=tasks.filter(runners_tasks.mt).flatMap(task=>{const folder=folders.get(task.id)??"";if((0,base_paths.I)(folder)!=="directory")return(0,runners_tasks.oG)([task],"Its source was not found",start.
log).map(all=>({tasks:[all]}));const others=new Set(task.except);const names=task.only??declaredTests(folder).filter(name=>!others.has(name));const groups=(0,limits.X)(names,name=>[name],[...fixed,task.
id]);return(groups.length>0?groups:[[]]).map(group=>({tasks:[task],names:group}))});return[...whole.map(group=>({tasks:group})),...parts]}function invocationOf(start,{head,flags},call,index){const report=external_node_path_default().
join(start.scratch,`${index}.jsonl`);const selection=[...call.tasks.map(({id:id2})=>packageArgument(start.root,id2)),...call.names?[`-run=^(${call.names.join("|")})$`]:[],...(0,command_args.Ut)(flags,
COVER_PROFILE,file=>index===0?file:external_node_path_default().join(start.scratch,`${index}.cover`))];const results=exitCode=>{const items=reportedItems(start,[report]);const lost=exitCode===0?[]:call.
tasks.filter(({id:id2})=>!items.some(item=>item.id===id2));return[...items,...lost.map(({id:id2})=>(0,process_results.AT)(id2,exitCode))]};const verbosity=(0,command_args.Kz)(flags,...spellings("json"))?
"json":(0,command_args.Kz)(flags,...spellings("v","bench"))?"verbose":"quiet";const verdicts=verdictLog();return{tasks:call.tasks,notes:()=>triesOf(start,flags,call.tasks,verdicts.byPackage()),results,
words:[...head,...verbosity==="json"?[]:["-json"],...selection],output:write=>goOutput(report,verbosity,write,verdicts.hear)}}function joinProfiles(start,{flags},invocations){const profile=(0,command_args.
sm)(flags,...COVER_PROFILE).at(-1);if(profile===void 0)return;const target=external_node_path_default().resolve(start.root,(0,command_args.sm)(flags,...spellings("outputdir")).at(-1)??".",profile);for(let index=1;index<
invocations;index++){const text=(0,runners_files.o$)(external_node_path_default().join(start.scratch,`${index}.cover`));if(text)(0,external_node_fs_.appendFileSync)(target,(0,runners_files.o$)(target)?
text.replace(/^mode: .*\n/,""):text)}}const go_recognises=(program,args)=>program==="gotestsum"||program==="go"&&args[0]==="test";const go={title:"Go",signs:/\b(go|GO\)) test\b|\bgotestsum\b|^go \d/m,
recognises:go_recognises,async discover({root,userListed,command,glob}){const folderOf=file=>packageId(root,external_node_path_default().dirname(file));if(userListed)return{ids:(0,runners_files.Cc)(userListed.
map(id2=>id2.endsWith(".go")?folderOf(id2):id2)),listedBy:"user"};const{packages,flags}=command?parseGoCommand(command):{packages:["./..."],flags:[]};const{packages:listed}=await listPackages((0,external_node_fs_.
realpathSync)(root),packages.length>0?packages:["."],flags,{env:{...command?.env,...OFFLINE}});if(listed){return{ids:(0,runners_files.Cc)(listed.filter(one=>one.hasTests||one.hasTaggedTests).map(({id:id2})=>id2)),
listedBy:"runner"}}const files=await glob(["**/*_test.go","!**/{testdata,vendor,_*}/**","!**/_*"]);const isWorkspace=(0,base_paths.I)(external_node_path_default().join(root,"go.work"))!==void 0;return{
ids:(0,runners_files.Cc)(files.map(folderOf)).filter(id2=>isWorkspace||!isInNestedModule(root,id2)),listedBy:"defaults"}},testArgs:(ids2,{root})=>ids2.map(id2=>packageArgument(root,id2)),units:(_id,tests)=>groupNames(
tests,name=>TEST_NAME.test(name)?name:void 0),packageId,plugin:{name:"go",files:{},catches:{program:"go",subcommand:"test"}},async survey(start){const command=parseGoCommand(start.command);if((0,command_args.
Kz)(command.flags,...spellings("c","list","h","help")))return void 0;if((0,command_args.Kz)(command.flags,"-C")){throw new errors.eb(`The command has -C, which hides its packages. Use ${(0,option_names.
uK)("working-directory")} instead.`)}const{found,folders}=await findPackages(start,command);const known={...start,allIds:[...new Set([...start.allIds,...found])]};let invocations=0;return{found,launch:tasks=>callsOf(
start,underUsersFilter(tasks,command,start.log),folders,[...command.head,...command.flags,start.scratch]).map(call=>invocationOf(known,command,call,invocations++)),finish:()=>{joinProfiles(start,command,
invocations)}}}};var scratch=__webpack_require__(50863);var plugin_marks=__webpack_require__(33137);;async function askRunner({root:given,command,userListed},plugin,words){const root=(0,external_node_fs_.
realpathSync)(given);return(0,scratch.h)(async scratch2=>{const home=(0,install.PV)(scratch2);const nothing={own:[],others:[],split:[],toAdd:[],relay:[],open:false,watching:false,first:false,queue:false};
const marks=(0,install.wx)(home,[plugin],{...nothing,root,allIds:userListed??[],userListed:userListed!==void 0,listing:true});const answer=await(0,spawn.k)({words,env:{...command?.env,...(0,plugin_marks.
T$)(marks,command?.env)}},root);const announced=(0,plugin_events.rZ)(external_node_path_default().join(home,"events")).flat().filter(event=>event.type==="announced");if(announced.length===0)return answer?.
problem??"it did not start";const idsOf=files=>(0,runners_files.Cc)(files.map(file=>(0,base_paths.TH)(root,file)));return{tests:idsOf(announced.flatMap(({files})=>files)),optional:idsOf(announced.flatMap(
({optional=[]})=>optional))}})}function installed(folder,programs){const found=programs.map(program=>external_node_path_default().join(folder,"node_modules",program)).find(base_paths.I);return found??
(external_node_path_default().dirname(folder)===folder?void 0:installed(external_node_path_default().dirname(folder),programs))}async function listFiles(context,lister2){const program=installed((0,external_node_fs_.
realpathSync)(context.root),lister2.programs);if(program===void 0)return void 0;const own=(0,command_args.TD)(context.command);const listed=await askRunner(context,lister2.plugin,[process.execPath,program,
...lister2.args?.(own)??own]);if(typeof listed!=="string")return listed;if(!context.userListed)context.log.warn(`${lister2.title} could not list its tests (${listed}), so its default patterns are used\
.`);return void 0}async function guessFiles(context,lister2){const{root,glob,log}=context;const isConfigured=file=>lister2.patternSettings.test((0,runners_files.o$)(external_node_path_default().join(root,
file)));const config=(await(0,runners_files.hT)(root,lister2.configs)).find(isConfigured);if(config!==void 0&&installed(root,lister2.programs)===void 0){log.warn(`${lister2.title} is not installed, so\
 its default patterns are used, although ${config} seems to have others. If they miss a test, test-args skips it. Set ${(0,option_names.uK)("tests")}, or install before this step.`)}return{ids:await glob(
lister2.patterns(root)),listedBy:"defaults"}}async function discoverFiles(context,lister2){if(context.userListed)return{ids:[...context.userListed],listedBy:"user"};const listed=await listFiles(context,
lister2);return listed?{ids:listed.tests,listedBy:"runner"}:guessFiles(context,lister2)};const embedded_FILES={"probe.cjs":"// Whatever starts Jest, be it its own command line, react-scripts or a scri\
pt of the project's, calls `runCLI`.\n'use strict';\nconst path = require('node:path');\nconst { note, setup, textOf } = require('../../../plugin/runtime/shared.cjs');\n\n/** @typedef {{ config?: string, t\
estSequencer?: string, passWithNoTests?: boolean, listTests?: boolean }} Arguments */\n\nconst SEQUENCER = path.join(__dirname, 'sequencer.cjs');\n/** @type {Arguments} What the user gave, which the sequ\
encer needs in order to find theirs. */\nconst given = {};\n\n/** @param {import('../../../plugin/runtime/preload.cjs').Lookout} lookout */\nfunction look({ onLoad }) {\n  onLoad(/\\/@jest\\/core\\/build\\/(in\
dex|jest)\\.js$/, (module) => {\n    const core = module.exports;\n    /** @type {(argv: Arguments, ...rest: unknown[]) => Promise<unknown>} */\n    const runCLI = (argv, ...rest) => {\n      Object.assign\
(given, argv, argv.testSequencer === SEQUENCER && { testSequencer: undefined });\n      // A command's own listing is left alone.\n      if (argv.listTests && !setup.listing) return core.runCLI({ ...giv\
en }, ...rest);\n      return core\n        .runCLI({ ...argv, testSequencer: SEQUENCER, passWithNoTests: true }, ...rest)\n        .catch((/** @type {unknown} */ error) => {\n          // A global set-up\
 or teardown has failed.\n          note({ type: 'outside', message: textOf(error) });\n          throw error;\n        });\n    };\n    module.exports = Object.create(core, { runCLI: { value: runCLI, enum\
erable: true } });\n  });\n}\n\nmodule.exports = { look, given };\n","queue.cjs":"// Under a queue Jest is given every file, and its runner then starts only those that the shard claims.\n'use strict';\n\
const { lazyList } = require('../../../plugin/runtime/lazy.cjs');\nconst shard = require('../../../plugin/runtime/shared.cjs');\n\n/** @typedef {import('@jest/test-result').Test} Test */\n/** @typedef {{ \
isInterrupted(): boolean }} Watcher */\n/** @typedef {{ _globalConfig: { maxWorkers: number }, runTests(tests: Test[], watcher: Watcher, ...rest: unknown[]): unknown }} Runner */\n\nconst OWN_RUNNER = /[\
\\\\/]jest-runner[\\\\/]build[\\\\/]/;\n\n/** @type {Map<Runner, Runner['runTests']>} */\nconst originals = new Map();\n\n/**\n * @param {string} file\n * @returns {Runner}\n */\nfunction prototypeOf(file) {\n  try {\
\n    const exported = require(file);\n    return (exported.default ?? exported).prototype;\n  } catch {\n    return shard.refuse(`Jest's runner ${file} is no CommonJS module, so it cannot be given batche\
s. Turn queue off.`);\n  }\n}\n\n/**\n * @param {Test[]} all\n * @param {(tests: Test[]) => Test[]} pick Gives those of the current batch.\n */\nexports.runClaimed = (all, pick) => {\n  const [file = '', other\
] = new Set(all.map(({ context }) => context.config.runner));\n  // Jest gives its runners their files one after the other, so the first would claim the work of all.\n  if (other)\n    shard.refuse(\n    \
  \"Jest's projects have different runners, which cannot share a queue. Give each its own command and name, or turn queue off.\",\n    );\n  const prototype = prototypeOf(file);\n  const runTests = origina\
ls.get(prototype) ?? prototype.runTests;\n  originals.set(prototype, runTests);\n  prototype.runTests = async function (tests, watcher, ...rest) {\n    // A test may start Jest in this process.\n    proto\
type.runTests = runTests;\n    const nextBatch = async () => (!watcher.isInterrupted() && (await shard.nextBatch()) ? pick(tests) : undefined);\n    if (OWN_RUNNER.test(file))\n      return runTests.call\
(this, lazyList(tests, this._globalConfig.maxWorkers, nextBatch), watcher, ...rest);\n    for (let batch; (batch = await nextBatch());)\n      if (batch.length > 0) await runTests.call(this, batch, watc\
her, ...rest);\n    return undefined;\n  };\n};\n","sequencer.cjs":"// A test sequencer is the one public hook that is handed all of Jest's files and decides which run, in what order.\n'use strict';\nco\
nst { readFileSync } = require('node:fs');\nconst { createRequire } = require('node:module');\nconst path = require('node:path');\nconst { pathToFileURL } = require('node:url');\nconst shard = require('..\
/../../plugin/runtime/shared.cjs');\nconst { given } = require('./probe.cjs');\nconst { runClaimed } = require('./queue.cjs');\n\n/** @typedef {import('@jest/test-result').Test} Test */\n/** @typedef {impo\
rt('@jest/test-result').TestResult} TestResult */\n/** @typedef {import('@jest/test-sequencer').TestSequencerOptions} Options */\n/** @typedef {{ displacedTestRunner: string, shardwisePart?: Parameters<\
typeof shard.patternOf>[0] }} OwnConfig */\n\nconst fromJest = createRequire(shard.loaded(/\\/@jest\\/core\\/build\\//) ?? __filename);\n/** @type {typeof import('@jest/test-sequencer').default} */\nconst Seq\
uencer = createRequire(fromJest.resolve('jest-config'))('@jest/test-sequencer').default;\n\n/**\n * The sequencer that ours displaced, if the user has one.\n * @param {Options} options\n * @returns {Promis\
e<InstanceType<typeof Sequencer> | undefined>}\n */\nasync function usersSequencer(options) {\n  const config = given.config ?? /\\n(?:--config|-c)[=\\n](.*)/.exec(process.argv.join('\\n'))?.[1];\n  const in\
itial = await fromJest('jest-config')\n    .readInitialOptions?.(config)\n    .catch(() => undefined);\n  const name = given.testSequencer ?? initial?.config.testSequencer;\n  if (!name) return undefined;\
\n  const rootDir = initial?.config.rootDir ?? process.cwd();\n  const file = createRequire(path.join(rootDir, 'package.json')).resolve(name.replace('<rootDir>', rootDir));\n  const { default: exported }\
 = await import(pathToFileURL(file).href);\n  return new (exported.default ?? exported)(options);\n}\n\n/**\n * Whether any of these files, or of their set-up files, asks for retries.\n * @param {Test[]} te\
sts\n */\nfunction mayRetry(tests) {\n  const files = new Set(tests.flatMap((test) => [test.path, ...test.context.config.setupFilesAfterEnv]));\n  return [...files].some((file) => readFileSync(file, 'utf8\
').includes('retryTimes'));\n}\n\n/**\n * A name pattern holds for all files of a run, so a part gets a testRunner that passes on a pattern of its own.\n * @param {Test} test\n * @param {boolean} watchesErr\
ors\n */\nfunction narrowed(test, watchesErrors) {\n  const shardwisePart = shard.partOf(test.path);\n  if (!shardwisePart && !watchesErrors) return test;\n  const { config } = test.context;\n  const swappe\
d = {\n    ...config,\n    testRunner: path.join(__dirname, 'test-runner.cjs'),\n    displacedTestRunner: config.testRunner,\n    shardwisePart,\n  };\n  return { ...test, context: { ...test.context, config\
: swapped } };\n}\n\nconst recorded = new WeakSet();\n\n/** @param {TestResult & { shardwiseErrors?: [string, string][] }} result */\nfunction recordResult(result) {\n  if (recorded.has(result)) return;\n  re\
corded.add(result);\n  const file = result.testFilePath;\n  const errors = new Map(result.shardwiseErrors);\n  for (const {\n    fullName: name,\n    duration,\n    status,\n    failureMessages,\n    invocati\
ons = 1,\n    retryReasons,\n  } of result.testResults) {\n    const outcome = status === 'passed' || status === 'failed' ? status : 'skipped';\n    // Jest may retry a whole block, and with it tests that\
 had passed.\n    const first = retryReasons?.[0] ?? (result.shardwiseErrors ? errors.get(name) : '');\n    const flaky = invocations > 1 ? first : undefined;\n    shard.note({\n      type: 'test',\n      \
file,\n      name,\n      seconds: (duration ?? 0) / 1000,\n      outcome,\n      message: failureMessages[0],\n      flaky,\n    });\n  }\n  if (result.testExecError)\n    shard.note({ type: 'error', file, me\
ssage: result.failureMessage || shard.textOf(result.testExecError) });\n  else\n    shard.noteNames(\n      file,\n      result.testResults.map(({ fullName }) => fullName),\n    );\n  shard.note({ type: 'en\
d', file, seconds: (result.perfStats.end - result.perfStats.start) / 1000 });\n}\n\n/** Under a queue, Jest's own count has the files of every batch. */\nlet handedOver = 0;\n\n// A --reporters option would\
 displace the user's. The summary reporter hears of each file, also if Jest bails or dies.\nObject.assign(fromJest('@jest/reporters').SummaryReporter.prototype, {\n  onTestStart: (/** @type {Test} */ te\
st) => shard.note({ type: 'start', file: test.path }),\n  /** @type {(test: Test, result: TestResult, total: { numTotalTestSuites: number }) => void} */\n  onTestResult: (_, result, total) => {\n    tota\
l.numTotalTestSuites = handedOver;\n    recordResult(result);\n  },\n});\n\nmodule.exports = class extends Sequencer {\n  /** @param {Options} options */\n  constructor(options) {\n    super(options);\n    thi\
s.options = options;\n  }\n\n  /**\n   * Jest's last word, also in runs without the summary reporter.\n   * @override\n   * @param {Test[]} tests\n   * @param {import('@jest/test-result').AggregatedResult} r\
esults\n   */\n  cacheResults(tests, results) {\n    results.testResults.forEach(recordResult);\n    results.numTotalTestSuites = handedOver;\n    shard.note({ type: 'done' });\n    super.cacheResults(tests\
, results);\n  }\n\n  /** @override */\n  shard() {\n    shard.refuseSharding('Jest');\n    return [];\n  }\n\n  /**\n   * @override\n   * @param {Test[]} tests\n   */\n  async sort(tests) {\n    const users = awai\
t usersSequencer(this.options);\n    const all = await (users ? users.sort(tests) : super.sort(tests));\n    const { batches } = shard.announce(\n      'jest',\n      all.map((test) => test.path),\n    );\n\
    /** @param {Test[]} some */\n    const own = (some) =>\n      users ? some.filter((test) => shard.isOwn(test.path)) : shard.own(some, (test) => test.path);\n    const candidates = own(all);\n    const\
 watchesErrors = mayRetry(candidates);\n    /** @param {Test[]} some */\n    const pick = (some) =>\n      own(some).map((test) => {\n        handedOver++;\n        shard.note({ type: 'due', file: test.pat\
h });\n        return narrowed(test, watchesErrors);\n      });\n    handedOver = 0;\n    if (!batches || candidates.length === 0) return pick(candidates);\n    runClaimed(candidates, pick);\n    return can\
didates;\n  }\n};\n","test-runner.cjs":"// Stands in for Jest's test runner in a file that needs a name pattern of its own, or whose tests may be retried.\n'use strict';\nconst shard = require('../../..\
/plugin/runtime/shared.cjs');\n\n/** @typedef {{ name: string, parent?: Block }} Block */\n/** @typedef {{ name: string, test?: Block & { errors: unknown[] } }} CircusEvent */\n/** @typedef {{ handleTestE\
vent?: (event: CircusEvent, state: unknown) => unknown }} Environment */\n\n/** @type {(block: Block) => string[]} The topmost block has no title. */\nconst titlesOf = ({ name, parent }) => (parent ? [..\
.titlesOf(parent), name] : []);\n\n/**\n * Jest forgets why a test failed as it retries it.\n * @param {Environment} environment\n */\nfunction watchErrors(environment) {\n  /** @type {Map<string, string>} *\
/\n  const errors = new Map();\n  const { handleTestEvent } = environment;\n  environment.handleTestEvent = (event, state) => {\n    const [error] = event.name === 'test_done' ? (event.test?.errors.flat()\
 ?? []) : [];\n    const name = event.test && error ? titlesOf(event.test).join(' ') : undefined;\n    if (name !== undefined && !errors.has(name)) errors.set(name, shard.textOf(error));\n    return hand\
leTestEvent?.call(environment, event, state);\n  };\n  return errors;\n}\n\n/** @type {(globalConfig: { testNamePattern?: string }, config: import('./sequencer.cjs').OwnConfig, environment: Environment, ..\
.rest: unknown[]) => Promise<object>} */\nmodule.exports = async (globalConfig, config, environment, ...rest) => {\n  const runner = require(config.displacedTestRunner);\n  const { shardwisePart: part } \
= config;\n  const own = part\n    ? { ...globalConfig, testNamePattern: shard.patternOf(part, globalConfig.testNamePattern) }\n    : globalConfig;\n  const errors = watchErrors(environment);\n  const resu\
lt = await (runner.default ?? runner)(own, config, environment, ...rest);\n  return Object.assign(result, { shardwiseErrors: [...errors] });\n};\n"};;const EXTENSION="{js,jsx,ts,tsx,mjs,cjs,mts,cts}";
const SEQUENCER=["--testSequencer","--test-sequencer"];const jest_plugin={name:"jest",files:embedded_FILES,options:(folder,args)=>(0,command_args.Kz)(args,...SEQUENCER)?[]:[`--testSequencer=${external_node_path_default().
join(folder,"sequencer.cjs")}`,"--passWithNoTests"],restores:plugin_marks.sP};const jest_recognises=(program,args)=>program==="jest"||["react-scripts","craco"].includes(program)&&args[0]==="test";const lister={
title:"Jest",programs:["jest/bin/jest.js"],plugin:jest_plugin,patterns:()=>[`**/__tests__/**/*.${EXTENSION}`,`**/{,*.}{spec,test}.${EXTENSION}`],configs:["jest.config.*","package.json"],patternSettings:/\btest(Match|Regex)\b/,
args:own=>own[0]==="test"?own.slice(1):own};const jest={title:"Jest",signs:/\bjest\b/,recognises:jest_recognises,ownSharding:["--shard"],maySelectNothing:["--passWithNoTests","--pass-with-no-tests","-\
o","--onlyChanged","--only-changed","--changedSince","--lastCommit"],discover:context=>discoverFiles(context,lister),testArgs:ids2=>ids2.length===0?[]:["--runTestsByPath",...ids2.map(id2=>external_node_path_default().
isAbsolute(id2)?id2:`./${id2}`)],units:(_id,tests)=>groupNames(tests,name=>name.toUpperCase()),plugin:jest_plugin,staysUp:true};;function sourcesOf(set){return[`**/src/${set}/**/*.{java,kt,scala,groov\
y}`,`!**/src/${set}/resources/**`]}const TEST_SOURCES=sourcesOf("test");const SOURCE=/\.(java|kt|scala|groovy)$/;const COMMENTS_AND_STRINGS=/"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\*[^]*?\*\/|\/\/.*/g;
const ANNOTATION_OR_PARENT=/@(?!Override|Suppress)\w|\b(extends|implements)\b|\b(class|object)\b[^{]*:/;const CLASS_NAME=/^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;function classesOf(root,id2){
const classes=SOURCE.test(id2)?declaredIn(codeOf(root,id2),id2):[id2];const odd=classes.find(name=>!CLASS_NAME.test(name));if(odd!==void 0){throw new errors.HR(`The item ${id2} gives ${odd}, which is \
no class name. Leave it out of tests, or list classes in items-file.`)}return classes}function selectorsOf(root,id2,nesting){const nests=nesting.test((0,runners_files.o$)(external_node_path_default().
resolve(root,id2)));return classesOf(root,id2).flatMap(name=>nests?[name,`${name}$*`]:[name])}function classesIn(root,id2){return declaredIn(codeOf(root,id2),id2).filter(name=>CLASS_NAME.test(name))}function declaredIn(code,id2){
const packages=[...code.matchAll(/^\s*package\s+(?!object\b)([\p{L}\p{N}_$.`]+)/gmu)].map(match=>match[1]?.replaceAll("`",""));const fromPath=code===""?/(?:^|\/)(?:java|kotlin|scala|groovy)\/(.+)\//.exec(
id2)?.[1]?.split("/"):void 0;const names=new Set;let depth=0;const token=/\bpackage\s+[\w.]+\s*\{|[{}]|^(?![ \t]).*?(?<![.:])\b(?:class|object)\s+([\p{L}_][\p{L}\p{N}_$]*)|(?<![.:])\bclass\s+([\p{L}_][\p{L}\p{N}_$]*)/gmu;
const indents=id2.endsWith(".scala")&&!/\bpackage\s+[\w.]+\s*\{/.test(code);for(const[text,flush,indented]of code.matchAll(token)){const name=flush??(indents?void 0:indented);if(name!==void 0&&depth<=
0)names.add(name);if(!text.startsWith("package"))depth+=text.split("{").length-text.split("}").length}if(names.size===0||id2.endsWith(".java"))names.add(external_node_path_default().basename(id2).replace(
SOURCE,"").replace(/[^\p{L}\p{N}_$]|^\d/gu,"_"));return[...names].map(name=>[...fromPath??packages,name].join("."))}function codeOf(root,id2){return(0,runners_files.o$)(external_node_path_default().resolve(
root,id2)).replace(COMMENTS_AND_STRINGS," ")}async function discoverSources({root,userListed,glob},patterns2=TEST_SOURCES){if(userListed)return{ids:[...userListed],listedBy:"user"};const mayHoldTests=id2=>/(Tests?|Spec|Suite)\.\w+$/.
test(id2)||ANNOTATION_OR_PARENT.test(codeOf(root,id2));return{ids:(await glob(patterns2)).filter(mayHoldTests),listedBy:"defaults"}}function isPlainlyNoTest(root,id2){const code=codeOf(root,id2);return SOURCE.
test(id2)&&code!==""&&(/^(public )?abstract class\b/m.test(code)||!/Test|Spec|Suite|Propert/.test(code))};const jvm_embedded_FILES={"shardwise.gradle":"// Narrows every Test task to this shard's class\
es, and writes down what each one saw and ran.\n// It uses classes and no closures, since the configuration cache stores only those.\nimport groovy.json.JsonOutput\n\nclass ShardwiseFiles {\n    static syn\
chronized void append(String folder, String name, String line) {\n        new File(folder, name).append(line + '\\n', 'UTF-8')\n    }\n\n    static void note(String folder, Map event) {\n        append(fold\
er, 'journal.jsonl', JsonOutput.toJson(event))\n    }\n}\n\n/** Matches the class files that do not run here. It adds to the build's own filters, where `--tests` would replace some. */\nclass ShardwiseExcl\
usion implements org.gradle.api.specs.Spec<FileTreeElement> {\n    String folder\n    String task\n    transient Map<String, String> roles\n    transient Set<String> seen\n\n    synchronized boolean isSatis\
fiedBy(FileTreeElement element) {\n        if (element.directory || !element.path.endsWith('.class')) return false\n        if (roles == null) {\n            roles = new HashMap()\n            seen = new \
HashSet()\n            for (String line : new File(folder, 'classes.txt').readLines('UTF-8')) roles.put(line.substring(1), line.take(1))\n        }\n        String name = element.path.substring(0, elemen\
t.path.length() - '.class'.length()).replace('/', '.')\n        while (!roles.containsKey(name) && name.contains('$')) name = name.substring(0, name.lastIndexOf('$'))\n        if (seen.add(name)) Shardw\
iseFiles.append(folder, 'seen.txt', task + '\\t' + name)\n        return (roles.get(name) ?: roles.get('*')) == '-'\n    }\n}\n\n/** In its events, `file` is the outermost class. That is the one that Gradle\
 started, also for a suite's members. */\nclass ShardwiseListener implements TestListener {\n    String folder\n\n    static TestDescriptor outermostClass(TestDescriptor test) {\n        TestDescriptor fou\
nd = null\n        for (TestDescriptor at = test; at != null; at = at.parent) if (at.className != null) found = at\n        return found\n    }\n\n    static boolean isWorker(TestDescriptor suite) {\n      \
  return suite.className == null && suite.parent != null && suite.parent.parent == null\n    }\n\n    static boolean isOutermostClass(TestDescriptor suite) {\n        return suite.className != null && out\
ermostClass(suite.parent) == null\n    }\n\n    void beforeSuite(TestDescriptor suite) {\n        if (isWorker(suite)) ShardwiseFiles.note(folder, [type: 'announced', files: []])\n        if (isOutermostCl\
ass(suite)) ShardwiseFiles.note(folder, [type: 'start', file: suite.className])\n    }\n\n    void afterSuite(TestDescriptor suite, TestResult result) {\n        // Gradle calls a worker skipped if it end\
ed early.\n        if (isWorker(suite) && result.resultType != TestResult.ResultType.SKIPPED) ShardwiseFiles.note(folder, [type: 'done'])\n        if (isOutermostClass(suite)) {\n            ShardwiseFil\
es.note(folder, [type: 'end', file: suite.className, seconds: (result.endTime - result.startTime) / 1000])\n        }\n    }\n\n    void beforeTest(TestDescriptor test) {}\n\n    void afterTest(TestDescript\
or test, TestResult result) {\n        String file = outermostClass(test)?.className\n        if (file == null) return\n        String inner = test.className == null || test.className == file ? '' : test\
.className.replace(file + '$', '') + '.'\n        StringWriter trace = new StringWriter()\n        result.exception?.printStackTrace(new PrintWriter(trace, true))\n        ShardwiseFiles.note(folder, [\n \
           type: 'test',\n            file: file,\n            name: inner + test.name,\n            seconds: (result.endTime - result.startTime) / 1000,\n            outcome: [SUCCESS: 'passed', FAILURE:\
 'failed', SKIPPED: 'skipped'].get(result.resultType.name()),\n            message: trace.toString().take(4000),\n        ])\n    }\n}\n\nString folder = initscript.sourceFile.parent\n\nallprojects { project \
->\n    def narrow = { task ->\n        task.exclude(new ShardwiseExclusion(folder: folder, task: task.path))\n        task.addTestListener(new ShardwiseListener(folder: folder))\n        // An earlier re\
sult shows nothing of this run, and a part's result must not be kept for a later one.\n        task.outputs.upToDateWhen(org.gradle.api.specs.Specs.satisfyNone())\n        task.outputs.doNotCacheIf('A s\
hard runs a part of the tests', org.gradle.api.specs.Specs.satisfyAll())\n    }\n    def tests = project.tasks.withType(Test)\n    if (tests.respondsTo('configureEach')) tests.configureEach(narrow) else \
tests.all(narrow)\n}\n\ngradle.taskGraph.whenReady { graph ->\n    for (task in graph.allTasks) {\n        if (task instanceof Test) {\n            // In a build with several projects, most have none of a s\
hard's classes, which Gradle takes for a mistake.\n            task.filter.failOnNoMatchingTests = false\n            if (task.hasProperty('failOnNoDiscoveredTests')) task.failOnNoDiscoveredTests.set(fa\
lse)\n        } else if (task.enabled && task.respondsTo('addTestListener')) {\n            ShardwiseFiles.append(folder, 'foreign.txt', task.path)\n        }\n    }\n}\n"};;function ownersOf({root,allIds},leftOut){
const owners=new Map;for(const id2 of[...allIds.filter(one=>!leftOut.has(one)),...leftOut])for(const name of classesOf(root,id2))if(!owners.has(name))owners.set(name,id2);const byItem=(0,lists.$)([...owners.
keys()],name=>owners.get(name));const own=tasks=>tasks.flatMap(({id:id2})=>byItem.get(id2)??[]);const others=tasks=>{const here=new Set(own(tasks));return[...owners.keys()].filter(name=>!here.has(name))};
const of=name=>owners.get(name)??(name.includes("$")?of(name.slice(0,name.lastIndexOf("$"))):void 0);return{own,others,of}}function refuseOthers(root,items,asked,wayOut){const own=new Set(asked);const others=items.
map(({id:id2})=>id2).filter(id2=>!classesOf(root,id2).some(name=>own.has(name)));if(others.length===0)return;throw new errors.eb(`The command also ran ${(0,base_text.XT)(others)}, which this shard was\
 not given. ${wayOut}`)}function unplanned(names,wayOut){return new errors.eb(`The command ran tests that the plan lacks, and every shard would repeat them: ${(0,base_text.XT)(names)}. ${wayOut}`)};const SCRIPT="\
shardwise.gradle";const gradle_TAKES_VALUE=/^(-[xpI]|--exclude-task|--project-dir|--init-script)$/;function testSets(args){const tasks=(0,command_args.sj)(args,gradle_TAKES_VALUE).paths.map(task=>task.
replace(/.*:/,""));const named=tasks.filter(task=>/^\w+Test$/.test(task));return["test",...named,...tasks.some(task=>/^(check|build)$/.test(task))?["!(android)Test"]:[]]}function linesIn({scratch:scratch2},name){
return(0,runners_files.o$)(external_node_path_default().join(scratch2,name)).split("\n").filter(Boolean)}function checkBuild(start,owners,tasks,events){const foreign=linesIn(start,"foreign.txt");if(foreign.
length>0){throw new errors.eb(`Every shard would repeat ${(0,base_text.XT)(foreign)}, since only tasks of the type Test can be sharded. Leave each out with -x, and run it in a job of its own.`)}const ran=(0,
runners_files.Cc)(events.flatMap(event=>event.type==="test"?[event.file]:[]));const strays=ran.filter(name=>owners.of(name)===void 0);if(strays.length>0)throw unplanned(strays,`Set ${(0,option_names.uK)(
"tests")} to globs for the sources of every test set that the command runs.`);const countOf=type=>events.filter(event=>event.type===type).length;if(countOf("announced")>countOf("done")){throw new errors.
HR("Gradle passed, but a test process ended early, so tests may not have run. Look for a test that calls System.exit.")}const seen=linesIn(start,"seen.txt").map(line=>line.split("	"));if(seen.length===
0){throw new errors.HR("Gradle passed, but no Test task looked at any class, so nothing shows that this shard's tests ran. Name a test task, as in ./gradlew test, and look for -x, --dry-run or a task \
that is disabled.")}const classes=new Set(seen.map(([,name])=>name));const unseen=tasks.filter(({id:id2})=>!classesOf(start.root,id2).some(name=>classes.has(name)));if(unseen.length>0){const message=`\
Not run, because no Test task of this command takes them: ${(0,base_text.XT)(unseen.map(({id:id2})=>id2))}.`;(start.userListed?start.log.warn:start.log.info)(message)}const bare=[...(0,lists.$)(seen,([
task])=>task)].flatMap(([task="",own])=>own.some(([,name=""])=>owners.of(name)!==void 0)?[]:[task]);if(start.userListed&&bare.length>0)start.log.warn(`No shard runs ${(0,base_text.XT)(bare)}, since th\
e plan has no class of it. Add its sources to ${(0,option_names.uK)("tests")}.`)}function gradle_invocationOf(start,owners,tasks){const{command,scratch:scratch2,userListed}=start;const roles=tasks?[...owners.
own(tasks).map(name=>`+${name}`),...owners.others(tasks).map(name=>`-${name}`),userListed?"-*":"+*"]:[];for(const name of["journal.jsonl","seen.txt"])(0,external_node_fs_.rmSync)(external_node_path_default().
join(scratch2,name),{force:true});(0,external_node_fs_.writeFileSync)(external_node_path_default().join(scratch2,"classes.txt"),roles.join("\n"));(0,external_node_fs_.writeFileSync)(external_node_path_default().
join(scratch2,SCRIPT),jvm_embedded_FILES[SCRIPT]);return{words:[...command.head,"--init-script",external_node_path_default().join(scratch2,SCRIPT),...command.args],tasks:tasks??[],results(exitCode){const events=(0,
plugin_events.a0)(external_node_path_default().join(scratch2,"journal.jsonl"));const items=(0,plugin_events.Un)(events,owners.of);if(exitCode!==0||!tasks)return items;checkBuild(start,owners,tasks,events);
return(0,process_results.dN)(items,tasks)}}}const gradle={title:"Gradle",outputs:["**/build/test-results/**/*.xml","**/build/reports/tests/**","**/build/jacoco/*.exec"],skipsAfterFailure:true,recognises:program=>/^gradlew?$/.
test(program),discover:context=>discoverSources(context,testSets((0,command_args.TD)(context.command)).flatMap(sourcesOf)),testArgs:(ids2,{root})=>ids2.flatMap(id2=>selectorsOf(root,id2,/^[ \t]+[\w ]*\bclass\s+\w/m)).
flatMap(name=>["--tests",name]),survey(start){if((0,command_args.Kz)((0,command_args.TD)(start.command),"--tests")){throw new errors.eb(`The command has --tests, and Shardwise chooses the classes itse\
lf. Choose them with ${(0,option_names.uK)("tests")} where the plan is made.`)}return Promise.resolve({found:start.allIds,launch:(tasks,leftOut)=>tasks.length>0?[gradle_invocationOf(start,ownersOf(start,
leftOut),tasks)]:[],launchAsItIs:()=>[gradle_invocationOf(start,ownersOf(start,new Set))]})}};var external_node_util_=__webpack_require__(57975);;const GOAL=/\[INFO\] --- (\S+)/;const SUREFIRE=/^(maven-)?surefire(-plugin)?:.*:test$/;
const FAILSAFE=/^(maven-)?failsafe(-plugin)?:/;const NOT_RUN=/\[INFO\] (Tests are skipped|No tests to run)\./;const DOUBT=/\[INFO\] (BUILD FAILURE|Skipping plugin execution \(cached\): surefire)|\[ERROR\].*(Failed to execute goal|forked VM terminated)/;
const REPLAYED=/\[INFO\] Loaded from the build cache/;function mavenLog(){let[goal,hasDoubt,ranTests]=["",false,false];const runs={surefire:0,failsafe:0};return{sink:write=>({line(text){write(`${text}\

`);const line=(0,external_node_util_.stripVTControlCharacters)(text);const started=GOAL.exec(line)?.[1];goal=started??goal;const plugin=FAILSAFE.test(goal)?"failsafe":"surefire";if(started!==void 0&&(SUREFIRE.
test(goal)||plugin==="failsafe"))runs[plugin]++;if(NOT_RUN.test(line))runs[plugin]--;ranTests||=/Tests run: [1-9]/.test(line);hasDoubt||=DOUBT.test(line)||SUREFIRE.test(goal)&&REPLAYED.test(line)},close:()=>void 0}),
vouches:hasReports=>!hasDoubt&&(hasReports||!ranTests&&runs.surefire>0&&runs.surefire+runs.failsafe>0)}};async function watchReports(root,patterns2){const known=new Map;const fresh=async()=>(await(0,runners_files.
hT)(root,patterns2)).map(id2=>external_node_path_default().join(root,id2)).filter(file=>{const[before,now]=[known.get(file),(0,external_node_fs_.statSync)(file).mtimeMs];known.set(file,now);return before!==
now});await fresh();return fresh};function endingsOf(name){const parts=name.split(".");return parts.slice(1).map((_,at)=>parts.slice(at+1).join("."))}function exclusions(classes,kept){const endings=new Set(
kept.flatMap(endingsOf));return classes.flatMap(name=>{const file=name.replaceAll(".","/");return endings.has(name)||!name.includes(".")?[`%regex[${name.replaceAll("$","\\$")}(\\$.*)?.class]`]:[`${file}\
.class`,`${file}$*.class`]})}function inclusions(selectors,all){const own=new Set(selectors);const caught=all.filter(name=>!own.has(name)&&endingsOf(name).some(ending=>own.has(ending)));const lost=selectors.
find(name=>endingsOf(name).some(ending=>caught.includes(ending)));if(lost!==void 0){throw new errors.HR(`Surefire's -Dtest cannot tell ${lost} from the classes whose names it ends with. Run Maven with\
 shardwise run, or rename the class.`)}return[...selectors,...caught.flatMap(name=>[`!${name}`,`!${name}$*`])].join(",")};const TEST_CLASS=/(^|\.)Test[^.]*$|(Tests?|TestCase)$/;const REPORTS=["**/sure\
fire-reports/**/TEST-*.xml","!**/junitreports/**"];const MAY_BE_EMPTY=["-Dsurefire.failIfNoSpecifiedTests=false","-DfailIfNoTests=false"];const OWN_FILTER=/^(-D|--define=)?(test|surefire\.excludesFile)=/;
async function readPoms(root){const ids2=await(0,runners_files.hT)(root,["**/pom.xml","!**/{target,src}/**"]);return ids2.map(id2=>(0,runners_files.o$)(external_node_path_default().join(root,id2)).replace(
/<!--[^]*?-->/g,""))}function surefireSettings(poms){const plugins=poms.flatMap(pom=>pom.match(/<plugin>[^]*?<\/plugin>/g)??[]);return plugins.filter(plugin=>plugin.includes("maven-surefire-plugin")).
join("")}function defaultExcludes(poms){const PARENT2=/<parent>[^]*?<\/parent>/;const artifactIn=(xml="")=>/<artifactId>\s*([^<\s]*)/.exec(xml)?.[1];const local=new Set(poms.map(pom=>artifactIn(pom.replace(
PARENT2,""))));const isAllHere=poms.every(pom=>!PARENT2.test(pom)||local.has(artifactIn(PARENT2.exec(pom)?.[0])));const isReplaced=/<excludes\b/.test(surefireSettings(poms))||poms.some(pom=>pom.includes(
"surefire.excludes"));return isAllHere&&!isReplaced?["**/*$*"]:[]}function refuseOwnFilter({root,command},poms){const configured=(0,runners_files.o$)(external_node_path_default().join(root,".mvn","mav\
en.config")).split(/\s+/);const own=[...command.head,...command.scriptArgs,...command.args,...configured].find(word=>OWN_FILTER.test(word));if(own!==void 0){throw new errors.eb(`The command has ${own}\
, and Shardwise needs that filter for itself. Choose classes with ${(0,option_names.uK)("tests")} where the plan is made.`)}if(/<excludesFile>/.test(surefireSettings(poms))||poms.some(pom=>pom.includes(
"<surefire.excludesFile>"))){throw new errors.eb("A POM sets Surefire's excludesFile, and Shardwise needs that for itself. Move its patterns into <excludes>, or use test-args.")}}async function maven_invocationOf(start,poms,tasks,leftOut){
const{root,command,allIds}=start;const owners=ownersOf(start,leftOut);const own=owners.own(tasks);const sources=(await(0,runners_files.hT)(root,sourcesOf("!(main)"))).flatMap(id2=>classesIn(root,id2));
const unlisted=sources.filter(name=>owners.of(name)===void 0);const[excluded,kept]=start.userListed?[unlisted,[]]:[[],unlisted];const patterns2=[...exclusions([...owners.others(tasks),...excluded],[...own,
...kept]),...defaultExcludes(poms)];const file=external_node_path_default().join(start.scratch,"excludes.txt");(0,external_node_fs_.writeFileSync)(file,patterns2.join("\n"));const[freshReports,freshFailsafe]=await Promise.
all([watchReports(root,REPORTS),watchReports(root,["**/failsafe-reports/**/TEST-*.xml"])]);const log=mavenLog();const options=[`-Dsurefire.excludesFile=${file}`,"-DfailIfNoTests=false","-Dmaven.build.\
cache.enabled=false"];return{words:[...command.head,...command.args,...options],tasks,output:log.sink,async results(exitCode){const reports=await freshReports();if(exitCode!==0)return reportedItems(start,
reports);if((await freshFailsafe()).length>0){throw new errors.eb("The command ran Failsafe, whose tests every shard would repeat. Add -DskipITs, and run them in a job of their own.")}const{items,unmatched}=(0,
src_reports.o)(reports,{ids:allIds,root},start.log);refuseOthers(root,items,own,`Look for Surefire's suiteXmlFiles, test or excludesFile in a POM and remove it, or leave a suite class out of ${(0,option_names.
uK)("tests")}.`);if(unmatched.length>0){throw unplanned(unmatched,`Set ${(0,option_names.uK)("tests")} to globs that cover Surefire's includes. For dependenciesToScan, list all classes in ${(0,option_names.
uK)("items-file")}.`)}return log.vouches(reports.length>0)?(0,process_results.dN)(items,tasks):items}}}const maven={title:"Maven",outputs:["**/surefire-reports/**"],skipsAfterFailure:true,recognises:program=>/^mvn[wd]?$/.
test(program),async discover({root,userListed,glob,log}){if(userListed)return{ids:[...userListed],listedBy:"user"};if(/<((in|ex)cludes(File)?|suiteXmlFiles|dependenciesToScan)\b/.test(surefireSettings(
await readPoms(root)))){log.warn(`A POM chooses Surefire's classes itself, so the plan may not hold the right ones. Set ${(0,option_names.uK)("tests")} to globs that say the same.`)}const hasTests=id2=>classesOf(
root,id2).some(name=>TEST_CLASS.test(name));return{ids:(await glob(TEST_SOURCES)).filter(hasTests),listedBy:"defaults"}},testArgs(ids2,{root,allIds}){const selectors=ids2.flatMap(id2=>selectorsOf(root,
id2,/@Nested\b/));const all=allIds.flatMap(id2=>classesOf(root,id2));return ids2.length===0?[]:[`-Dtest=${inclusions(selectors,all)}`,...MAY_BE_EMPTY]},async survey(start){const poms=await readPoms(start.
root);refuseOwnFilter(start,poms);const freshReports=await watchReports(start.root,REPORTS);const words=[...start.command.head,...start.command.args];return{found:start.allIds,launch:async(tasks,leftOut)=>tasks.
length>0?[await maven_invocationOf(start,poms,tasks,leftOut)]:[],launchAsItIs:()=>[{words,tasks:[],results:async()=>reportedItems(start,await freshReports())}]}}};;const TEST_TASK=/(?<=^|[\s;+/:])test(?=\s*(;|$))/g;
const SCOPED_TEST_TASK=/(?:(?<=^|[\s;+/])(?:([A-Z]\w*)\s*\/\s*|([\w-]+):)|(?<=^|[\s;+/:]))test(?=\s*(?:;|$))/g;const MOVES_SOURCES=/\bTest\s*\/\s*(?:\w*[sS]ourceDirector(?:y|ies)|(?:scala|java)Source|sourceGenerators|(?:unmanagedS|s)ources)\b|\b(?:\w*[sS]ourceDirector(?:y|ies)|(?:scala|java)Source|sourceGenerators)\s+in\s+Test\b|\bPlay(?:Scala|Java|Service|MinimalJava)\b/;
function testOnly(classes){return["testOnly",...classes].join(" ")}async function refuseUnknownSets({root,allIds,userListed},tasks){const sets=(0,runners_files.Cc)(tasks.flatMap(task=>[...task.matchAll(
SCOPED_TEST_TASK)]).map(([,name,older])=>(name??older??"Test").replace(/^test$/,"Test")));const other=sets.find(set=>set!=="Test");const listsOthers=userListed&&allIds.some(id2=>!/(^|\/)src\/test\//.test(
id2));if(other!==void 0&&(sets.length>1||!listsOthers)){throw new errors.eb(`The command tests the configuration ${other}, whose classes the plan may lack. Give it a command of its own, with its own ${(0,
option_names.uK)("name")} and with ${(0,option_names.uK)("tests")} set to its sources. If ${other} is a project, write ${other}/Test/test.`)}if(userListed)return;for(const id2 of await(0,runners_files.
hT)(root,["**/*.sbt","project/*.scala","!**/{target,src}/**"])){const setting=MOVES_SOURCES.exec((0,runners_files.o$)(external_node_path_default().join(root,id2)).replace(/^\s*\/\/.*/gm,""))?.[0];if(setting===
void 0)continue;throw new errors.eb(`${id2} has ${setting}, so there may be tests outside src/test, which the plan lacks. Set ${(0,option_names.uK)("tests")} to globs for all test sources where the pl\
an is made.`)}}const sbt={title:"sbt",outputs:["**/test-reports/*.xml"],skipsAfterFailure:true,recognises:program=>/^sbt[nx]?$/.test(program),discover:context=>discoverSources(context),testArgs:(ids2,{
root})=>ids2.length===0?[]:[testOnly(ids2.flatMap(id2=>classesOf(root,id2)))],async survey(start){const{root,command}=start;const{head,args,scriptArgs}=command;const isTask=arg=>!arg.startsWith("-")&&
arg.match(TEST_TASK)!==null;const own=[...scriptArgs,...args].find(arg=>/\btest(Only|Quick|Full)\b|(^|;)\s*all\s[^;]*\btest\b/.test(arg))??scriptArgs.find(isTask);if(own!==void 0){throw new errors.eb(
`The command has "${own}", and Shardwise needs testOnly for itself. Write it as in: sbt test`)}const commands=args.some(isTask)?args:[...args,"test"];await refuseUnknownSets(start,commands.filter(isTask));
const wordsFor=classes=>[...head,...commands.map(arg=>isTask(arg)?arg.replace(TEST_TASK,()=>testOnly(classes)):arg)];const freshReports=await watchReports(root,["**/test-reports/*.xml"]);const invocationOf2=(tasks,classes)=>({
words:wordsFor(classes),tasks,async results(exitCode){const items=reportedItems(start,await freshReports());if(exitCode!==0)return items;refuseOthers(root,items,classes,"Look for an alias or a task th\
at runs tests, and name test in its place.");return(0,process_results.dN)(items,items.length>0?tasks:tasks.filter(({id:id2})=>isPlainlyNoTest(root,id2)))}});return{found:start.allIds,launch(tasks,leftOut){
const{own:classesFor}=ownersOf(start,leftOut);const busy=tasks.filter(task=>classesFor([task]).length>0);const twice=task=>classesFor([task]).flatMap(name=>[name,name]);return(0,limits.X)(busy,twice,wordsFor(
[])).map(batch=>invocationOf2(batch,classesFor(batch)))},launchAsItIs:()=>[{words:[...head,...commands],tasks:[],results:async()=>reportedItems(start,await freshReports())}]}}};;const minitest_embedded_FILES={
"shardwise_minitest.rb":`# Whatever starts minitest has loaded all test files by then, as it does unsharded. This narrows what runs of them.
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
`,"shardwise_probe.rb":"# RUBYOPT loads this into every Ruby process of the command, before Bundler. It waits for minitest, and tells of\n# a runner that has no adapter.\nunless ENV['SHARDWISE_RUBY'] ==\
 'taken'\n  name_of = Module.instance_method(:name)\n  trace = TracePoint.new(:class) do |point|\n    next unless name_of.bind(point.self).call == 'Minitest::Runnable'\n\n    trace.disable\n    require_rela\
tive 'shardwise_minitest'\n  end\n  # What the command line requires is loaded before this file.\n  defined?(Minitest::Runnable) ? require_relative('shardwise_minitest') : trace.enable\n\n  at_exit do\n    \
name = defined?(Test::Unit::AutoRunner) ? 'test-unit' : File.basename($PROGRAM_NAME)[/\\A(cucumber|spinach)\\z/]\n    next if name.nil? || ENV['SHARDWISE_RUBY'] == 'taken'\n\n    require_relative '../../..\
/plugin/runtime/shardwise'\n    Shardwise.note(type: 'other', name: name)\n  end\nend\n"};;const PATTERNS=["test/**/{*_test,test_*}.rb","spec/**/{*_spec,spec_*}.rb","!**/{test,spec}_helper.rb","!test/\
{dummy,fixtures}/**"];const ORDERED=/\b(i_suck_and_my_tests_are_order_dependent!|test_order|run_order)/;const minitest_plugin={name:"minitest",files:minitest_embedded_FILES,marks:folder=>[{name:"RUBYO\
PT",entry:`-r${/\s/.test(folder)?"":`${folder.replaceAll(external_node_path_default().sep,"/")}/`}shardwise_probe`,separator:" "},.../\s/.test(folder)?[(0,plugin_marks.D2)("RUBYLIB",folder)]:[]],namesTests:args=>(0,
command_args.sj)(args.slice(1),/^(-[nesI]|--(name|exclude|seed))$/).paths.length>0,restores:{variable:"RUBYOPT",programs:["ruby","rake","bundle"]}};const minitest={title:"minitest",recognises:(program,[
first=""])=>program==="minitest"||program==="rails"&&/^t(est(:\w+)?)?$/.test(first),signs:/\bminitest\b|\b(Rake|Rails)::TestTask\b|\brails test\b/i,plugin:minitest_plugin,staysUp:true,async discover({
userListed,glob}){return userListed?{ids:[...userListed],listedBy:"user"}:{ids:await glob(PATTERNS),listedBy:"defaults"}},testArgs:ids2=>ids2.map(base_text.qx),units:(id2,tests,root)=>ORDERED.test((0,
runners_files.o$)(external_node_path_default().resolve(root,id2)))?[]:groupNames(tests,name=>name)};var workspaces=__webpack_require__(51915);;const mocha_embedded_FILES={"files.cjs":"// Which files M\
ocha loads on this shard, and which file each test belongs to.\n'use strict';\nconst fs = require('node:fs');\nconst { createRequire } = require('node:module');\nconst path = require('node:path');\nconst {\
 fileURLToPath } = require('node:url');\nconst shard = require('../../../plugin/runtime/shared.cjs');\n\n/** @typedef {import('./internals.js').Mocha} Mocha */\n/** @typedef {{ prelude: string[], support:\
 string[], leftOut: Set<string | undefined>, specs: Map<string, string>, isQueue: boolean }} Files */\n\nconst DECLARES_TESTS = /(?<![.\\w])(describe|context|it|specify|suite|test)(\\.\\w+)?\\s*\\(/;\nconst E\
XCLUSIVE = /(?<![.\\w])(describe|context|it|specify|suite|test)\\.only\\s*\\(/;\nconst ROOT_HOOK = /^(before|after|beforeEach|afterEach|setup|teardown|suiteSetup|suiteTeardown)\\s*\\(/m;\nconst FIRST_ENV = { \
...process.env };\nconst startedAgain = process.env.SHARDWISE_LOAD_ALL;\nconst loadsAll = startedAgain !== undefined || shard.setup.watching || shard.setup.queue;\nlet starts = 0;\n\n/**\n * What the user l\
isted runs even if it lies outside ./test, as it would when named.\n * @param {Mocha} mocha\n * @param {string} home\n */\nfunction addedFiles(mocha, home) {\n  if (mocha.isWorker || shard.setup.toAdd.leng\
th === 0) return [];\n  const library = createRequire(home)('minimatch');\n  const patterns = [mocha.options.ignore ?? []].flat().map((pattern) => pattern.replace(/^\\.\\//, ''));\n  /** @param {string} fi\
le */\n  const isIgnored = (file) =>\n    patterns.some((pattern) => (library.minimatch ?? library)(path.relative('', file), pattern));\n  return shard.setup.toAdd.filter((file) => fs.statSync(file, { th\
rowIfNoEntry: false })?.isFile() && !isIgnored(file));\n}\n\n/**\n * @param {Mocha} mocha\n * @param {string} home Mocha's own module.\n * @returns {Files}\n */\nfunction selectFiles(mocha, home) {\n  delete p\
rocess.env.SHARDWISE_LOAD_ALL;\n  const { parallel, file: first = [] } = mocha.options;\n  // The files of the --file option come first, because the others need them.\n  const prelude = mocha.isWorker ? \
[] : [first].flat().map((file) => path.resolve(file));\n  const found = mocha.files.map((file) => path.resolve(file)).filter((file) => path.dirname(file) !== __dirname);\n  const all = [...new Set([...f\
ound, ...addedFiles(mocha, home)])].filter((file) => !prelude.includes(file));\n  const inOneProcess = !parallel && !mocha.isWorker && !shard.setup.listing;\n  const sources = new Map(\n    inOneProcess \
? all.map((file) => [file, fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '']) : [],\n  );\n  /** @param {RegExp} pattern */\n  const matching = (pattern) => new Set(all.filter((file) => pattern.t\
est(sources.get(file) ?? '')));\n  const [withTests, withRootHooks] = [inOneProcess ? matching(DECLARES_TESTS) : new Set(all), matching(ROOT_HOOK)];\n\n  const start = (mocha.options.shardwiseStart ??= (\
starts++ === 0 && startedAgain) || `${shard.NAME}-${starts}`);\n  const reply = shard.announce('mocha', [...withTests], [...prelude, ...all.filter((file) => !withTests.has(file))], {\n    start,\n  });\n \
 if (mocha.options.shardwiseBatches) shard.enterBatches(mocha.options.shardwiseBatches);\n  const leftOut = new Set(reply.leftOut);\n  const stray = shard.setup.toAdd.length > 0 && found.find((file) => \
withTests.has(file) && leftOut.has(file));\n  if (stray) {\n    const message = \"Mocha's configured spec adds files to every shard that are not among the chosen tests, such as\";\n    shard.note({ type: '\
warning', message: `${message} ${path.relative('', stray)}. Their tests are left out.` });\n  }\n  // In one process, a file's root hooks and globals serve all files. Such files load on every shard, wit\
hout their tests.\n  const support = all.filter((file) => !withTests.has(file) || withRootHooks.has(file));\n  // So does a `.only`, which switches off the tests of every other file.\n  const everything \
= loadsAll || reply.free || matching(EXCLUSIVE).size > 0;\n  const inOrder = all.filter((file) => !leftOut.has(file) || support.includes(file));\n  mocha.files = [...new Set([...prelude, ...(everything \
? inOrder : [...support, ...shard.own(all, (file) => file)])])];\n  const specs = inOneProcess && !reply.free ? [...prelude, ...all].filter((file) => fs.existsSync(file)) : [];\n  const isQueue = reply.\
batches !== undefined && !mocha.isWorker;\n  return {\n    prelude,\n    support,\n    leftOut,\n    isQueue,\n    specs: new Map(specs.reverse().map((file) => [fs.realpathSync(file), file])),\n  };\n}\n\n/** T\
he innermost module whose top level is running, if any. */\nfunction runningModule() {\n  const { prepareStackTrace, stackTraceLimit } = Error;\n  Error.prepareStackTrace = (_, frames) => frames;\n  Error\
.stackTraceLimit = Infinity;\n  const frames = /** @type {NodeJS.CallSite[]} */ (/** @type {unknown} */ (new Error().stack));\n  Object.assign(Error, { prepareStackTrace, stackTraceLimit });\n  const top\
 = frames.find(\n    (frame, at) =>\n      /^(?!node:)./.test(frame.getFileName() ?? '') &&\n      !frame.getFunctionName() &&\n      (frames[at + 1]?.getFileName()?.startsWith('node:internal/modules/') |\
|\n        (frame.getEnclosingLineNumber() === 1 && frame.getEnclosingColumnNumber() === 1)),\n  );\n  const name = top?.getFileName();\n  return name?.startsWith('file:') ? fileURLToPath(name) : name;\n}\n\
\n/**\n * A required file declares its tests once, for the test file that loads first. All shards agree on which that is only\n * if they load all test files in the unsharded order.\n * @param {string} fi\
le\n */\nfunction startAgain(file) {\n  const message = `${path.relative('', file)} declares tests but is no test file.`;\n  shard.note({\n    type: 'info',\n    message: `${message} Starting again with all\
 test files loaded, so that one shard runs them.`,\n  });\n  shard.note({ type: 'done' });\n  shard.handOver([process.execPath, ...process.execArgv, ...process.argv.slice(1)], {\n    ...FIRST_ENV,\n    SHA\
RDWISE_LOAD_ALL: `${shard.NAME}-${starts}`,\n  });\n}\n\n/**\n * Mocha credits a test to the file that it was loading, which for a required file depends on what else the shard has.\n * A test file keeps its\
 own tests, whoever requires it.\n * @param {{ file?: string }} node\n * @param {Files} files\n */\nfunction adopt(node, { specs, leftOut }) {\n  const file = specs.size > 0 && runningModule();\n  // The fr\
ame may also be the program that is loading the files.\n  if (!file || file === require.main?.filename) return;\n  const spec = specs.get(file) ?? (fs.existsSync(file) ? specs.get(fs.realpathSync(file))\
 : undefined);\n  if (spec) node.file = spec;\n  else if (!loadsAll) startAgain(file);\n  // What required it is loaded on every shard, so the first one runs it.\n  else if (leftOut.has(node.file)) node.f\
ile = undefined;\n}\n\nmodule.exports = { selectFiles, adopt };\n","hook.cjs":"// Loaded once Mocha is, by the probe or by --require, in the main process and in the workers of a parallel run.\n'use str\
ict';\nconst path = require('node:path');\nconst shard = require('../../../plugin/runtime/shared.cjs');\nconst { adopt, selectFiles } = require('./files.cjs');\nconst { claiming, loadInWorker, runClaimed \
} = require('./queue.cjs');\n\n/** @typedef {import('./internals.js').Mocha} Mocha */\n/** @typedef {import('./internals.js').MochaSuite} Suite */\n/** @typedef {import('./internals.js').MochaTest} Test *\
/\n/** @typedef {import('./files.cjs').Files} Files */\n\nconst home = shard.loaded(/\\/mocha\\/lib\\/mocha\\.c?js$/) ?? '';\n/** @type {import('./internals.js').MochaClass} */\nconst library = require(home);\n\
const [mochas, suites, runners] = [library.prototype, library.Suite.prototype, library.Runner.prototype];\nconst now = process.hrtime.bigint;\n\n/** @type {{ mocha: Mocha, files: Files, loading: boolean \
} | undefined} While it runs, any other Mocha is a test's own. */\nlet current;\n\n/** @param {Mocha} mocha */\nfunction enter(mocha) {\n  current ??= { mocha, files: selectFiles(mocha, home), loading: tru\
e };\n  return current.mocha === mocha;\n}\n\n/**\n * @param {Test} test\n * @param {Files} files\n */\nfunction keeps(test, { prelude, leftOut }) {\n  if (test.file === undefined) return shard.isFirst();\n  if\
 (!prelude.includes(test.file) || !leftOut.has(test.file)) return shard.wants(test.file, test.fullTitle());\n  const message = `Mocha's file option adds the tests of ${path.relative('', test.file)} to \
every shard.`;\n  shard.note({ type: 'warning', message: `${message} Move them to an ordinary test file.` });\n  return true;\n}\n\n/** @param {Suite} root */\nfunction namesByFile(root) {\n  /** @type {Map<\
string, string[]>} */\n  const names = new Map();\n  root.eachTest((test) => {\n    const file = test.file ?? '';\n    (names.get(file) ?? names.set(file, []).get(file))?.push(test.fullTitle());\n  });\n  r\
eturn names;\n}\n\n/**\n * @param {import('./internals.js').MochaRunner} runner\n * @param {Mocha} mocha\n * @param {Files} files\n */\nfunction prune(runner, { suite: root, options }, files) {\n  const names \
= namesByFile(root);\n  // A file that seemed to hold no tests may have had a helper declare some.\n  const late = files.support.filter((file) => names.has(file) && files.leftOut.has(file));\n  if (late.\
length > 0) shard.announce('mocha', late, [], { start: options.shardwiseStart });\n  for (const [file, own] of names) shard.noteNames(file, own);\n  const noteDue = () => namesByFile(root).forEach((own,\
 file) => shard.note({ type: 'due', file, names: own }));\n  if (files.isQueue) return runClaimed(runner, root, (test) => keeps(test, files), noteDue);\n  /** @param {Suite} suite */\n  const visit = (su\
ite) => {\n    suite.tests = suite.tests.filter((test) => keeps(test, files));\n    suite.suites.forEach(visit);\n  };\n  visit(root);\n  noteDue();\n  runner.total = runner.grepTotal(root);\n}\n\n/** @param {\
import('./internals.js').MochaRunner} runner */\nfunction listen(runner) {\n  let started = now();\n  /** @type {string | undefined} */\n  let firstError;\n  runner.on('retry', (test, error) => void (test.\
currentRetry() === 0 && (firstError = shard.textOf(error))));\n  runner.on('suite', ({ parent, file = '' }) => {\n    if (!parent?.root) return;\n    started = now();\n    shard.note({ type: 'start', file\
 });\n  });\n  runner.on('suite end', ({ parent, file = '' }) => {\n    if (parent?.root) shard.note({ type: 'end', file, seconds: Number(now() - started) / 1e9 });\n  });\n  /** @type {(outcome: 'passed' \
| 'failed' | 'skipped') => (test: Test, error?: unknown) => void} */\n  const record = (outcome) => (test, error) => {\n    const [file, message] = [test.file ?? test.parent?.file ?? '', shard.textOf(er\
ror)];\n    if (test.type !== 'test') return shard.note({ type: 'error', file, message });\n    const seconds = (test.duration ?? 0) / 1000;\n    if (test.parent.root) shard.note({ type: 'start', file })\
;\n    shard.note({\n      type: 'test',\n      file,\n      name: test.fullTitle(),\n      seconds,\n      outcome,\n      message,\n      flaky: test.currentRetry() > 0 ? firstError : undefined,\n    });\n   \
 if (test.parent.root) shard.note({ type: 'end', file, seconds });\n  };\n  runner.on('pass', record('passed')).on('fail', record('failed')).on('pending', record('skipped'));\n}\n\nconst { loadFilesAsync, \
run } = mochas;\nconst { addSuite, addTest } = suites;\nconst { runSuite } = runners;\n\n/** @type {Suite['addSuite']} */\nsuites.addSuite = function (suite) {\n  if (current?.loading) adopt(suite, current.\
files);\n  return addSuite.call(this, suite);\n};\n\n/** @type {Suite['addTest']} */\nsuites.addTest = function (test) {\n  if (current?.loading) adopt(test, current.files);\n  return addTest.call(this, test\
);\n};\n\n/** @type {Mocha['loadFilesAsync']} */\nmochas.loadFilesAsync = async function (...args) {\n  if (!enter(this)) return loadFilesAsync.apply(this, args);\n  let file = '';\n  this.suite.on('pre-requ\
ire', (_, loading) => (file = loading));\n  try {\n    return await (this.isWorker ? loadInWorker(this, loadFilesAsync) : loadFilesAsync.apply(this, args));\n  } catch (error) {\n    if (shard.isOwn(file)\
) shard.note({ type: 'error', file, message: shard.textOf(error) });\n    // A worker goes on to its next file.\n    current = undefined;\n    throw error;\n  }\n};\n\n/** @type {Mocha['run']} */\nmochas.run \
= function (callback) {\n  if (!enter(this)) return run.call(this, callback);\n  this.options.failZero = false;\n  // The workers do not inherit the probe.\n  if (this.options.parallel && !this.isWorker) \
{\n    this.options.require = [...(this.options.require ?? []), __filename];\n    if (current?.files.isQueue) Object.assign(this, { _runnerClass: claiming(this._runnerClass) });\n  }\n  return run.call(th\
is, (...args) => {\n    shard.note({ type: 'done' });\n    current = undefined;\n    callback?.(...args);\n  });\n};\n\n// By now .only has been applied and delayed suites exist, so every part starts from th\
e same tests.\n/** @type {import('./internals.js').MochaRunner['runSuite']} */\nrunners.runSuite = function (suite, ...args) {\n  if (suite === current?.mocha.suite) {\n    current.loading = false;\n    if\
 (suite.hasOnly())\n      shard.note({ type: 'warning', message: 'A test or block has .only, so most tests do not run.' });\n    prune(this, current.mocha, current.files);\n    listen(this);\n    // With \
no test that passes its filter, Mocha would end before the queue has.\n    if (current.files.isQueue && this.grepTotal(suite) === 0)\n      return this.runTests(suite, () => runSuite.call(this, suite, .\
..args));\n  }\n  return runSuite.call(this, suite, ...args);\n};\n","probe.cjs":"'use strict';\n\n/** @param {import('../../../plugin/runtime/preload.cjs').Lookout} lookout */\nexports.look = ({ onLoad \
}) => onLoad(/\\/mocha\\/lib\\/mocha\\.c?js$/, () => require('./hook.cjs'));\n","queue.cjs":"// Under a queue Mocha has loaded every file. Between its root hooks, it runs the tests that the shard clai\
ms.\n'use strict';\nconst { availableParallelism } = require('node:os');\nconst { lazyList } = require('../../../plugin/runtime/lazy.cjs');\nconst shard = require('../../../plugin/runtime/shared.cjs');\n\n/\
** @typedef {import('./internals.js').MochaRunner} Runner */\n/** @typedef {import('./internals.js').MochaSuite} Suite */\n/** @typedef {import('./internals.js').MochaTest} Test */\n\n/** @type {(suite: S\
uite) => Suite[]} */\nconst treeOf = (suite) => [suite, ...suite.suites.flatMap(treeOf)];\n\n/**\n * Takes the place of the root suite's own tests, and runs its suites as well.\n * @param {Runner} runner\n \
* @param {Suite} root\n * @param {(test: Test) => boolean} keeps Whether the current batch has a test.\n * @param {() => void} onBatch Called once the suites hold just the batch's tests.\n */\nfunction ru\
nClaimed(runner, root, keeps, onBatch) {\n  const { runTests } = runner;\n  const declared = new Map(treeOf(root).map((suite) => [suite, suite.tests]));\n  /** @type {Set<Test | Suite>} */\n  const ran = \
new Set();\n  /** @type {Set<Suite>} */\n  const begun = new Set();\n  /** @type {(start: (done: (failed?: Suite) => void) => void) => Promise<Suite | undefined>} */\n  const step = (start) => new Promise\
(start);\n  const hasBailed = () => runner._abort || (runner.failures > 0 && root._bail);\n\n  async function runBatch() {\n    for (const [suite, tests] of declared) {\n      suite.tests = tests.filter(ke\
eps);\n      for (const test of suite.tests) ran.add(test);\n      // Mocha drops a suite's hooks once it has run, but another batch may have more of its tests.\n      if (suite.tests.length < tests.leng\
th && suite.tests.length > 0)\n        for (let at = suite; at; at = at.parent) at.cleanReferences = () => {};\n    }\n    onBatch();\n    runner.total += runner.grepTotal(root);\n    runner.suite = root;\n\
    if (await step((done) => runTests.call(runner, root, done))) return false;\n    const own = root.suites.filter((suite) => runner.grepTotal(suite) > 0);\n    for (const suite of new Set([...shard.own\
(own, ({ file = '' }) => file), ...own])) {\n      begun.add(suite);\n      // A root hook that fails ends the run.\n      if (hasBailed() || (await step((done) => runner.runSuite(suite, done)))) return \
false;\n    }\n    return !hasBailed();\n  }\n\n  runner.total = 0;\n  runner.runTests = async (suite, done) => {\n    if (suite !== root) return runTests.call(runner, suite, done);\n    while ((await shard.n\
extBatch()) && (await runBatch()));\n    // Some reporters read the tree at the end.\n    for (const [one, tests] of declared) one.tests = tests.filter((test) => ran.has(test));\n    root.suites = [...be\
gun];\n    done(root);\n  };\n}\n\n/**\n * A parallel run gives its workers one file at a time, each with the numbers of its batch.\n * @param {import('./internals.js').ParallelRunnerClass} Base\n * @returns \
{import('./internals.js').ParallelRunnerClass}\n */\nfunction claiming(Base) {\n  /** @typedef {{ file: string, batches: readonly number[] }} Entry */\n  return class extends Base {\n    /** @type {import(\
'./internals.js').ParallelRunner['_createFileRunner']} @override */\n    _createFileRunner(pool, options) {\n      return (entry) => {\n        const { file, batches } = /** @type {Entry} */ (entry);\n   \
     return super._createFileRunner(pool, { ...options, shardwiseBatches: batches })(file);\n      };\n    }\n\n    /** @type {import('./internals.js').ParallelRunner['run']} @override */\n    run(callback\
, { files, options }) {\n      const nextBatch = async () => {\n        const batches = this._state === 'RUNNING' ? await shard.nextBatch() : undefined;\n        return batches && shard.own(files.map(Str\
ing), (file) => file).map((file) => ({ file, batches }));\n      };\n      const workers = options.jobs ?? Math.max(1, availableParallelism() - 1);\n      return super.run(callback, { files: lazyList([],\
 workers, nextBatch), options });\n    }\n  };\n}\n\n/** @type {Map<string, number>} How many tests each file has declared in this worker. */\nconst loaded = new Map();\nlet reloads = 0;\n\n/**\n * A worker may\
 be given two parts of one file, which Node would not evaluate a second time.\n * @param {import('./internals.js').Mocha} mocha\n * @param {import('./internals.js').Mocha['loadFilesAsync']} load\n */\nasy\
nc function loadInWorker(mocha, load) {\n  const [file = ''] = mocha.files;\n  const before = loaded.get(file);\n  if (before !== undefined) delete require.cache[require.resolve(file)];\n  const esmDecora\
tor = (/** @type {unknown} */ url) =>\n    String(url).startsWith('file:') ? `${url}?again=${++reloads}` : url;\n  await load.call(mocha, before === undefined ? {} : { esmDecorator });\n  const declared \
= treeOf(mocha.suite).flatMap(({ tests }) => tests).length;\n  if (before !== undefined && declared < before) {\n    const message = `${file} declared fewer tests when a worker loaded it for its second \
part. Add it to keep-whole.`;\n    shard.note({ type: 'failure', message });\n  }\n  loaded.set(file, declared);\n}\n\nmodule.exports = { runClaimed, claiming, loadInWorker };\n"};;const mocha_TAKES_VALUE=new RegExp(
"^(-[fgjnOrRstu]|--(config|package|extension|file|ignore|exclude|require|reporter|reporter-options?|grep|fgrep|jobs|retries|slow|timeouts?|ui|globals?|node-option|watch-files|watch-ignore|loader|impor\
t|diff-size))$");const CHOOSING_FILES=["--config","--package","--extension","--file","--ignore","--exclude","--spec"];const mocha_plugin={name:"mocha",files:mocha_embedded_FILES,options(folder,_args,toAdd){
const hook=external_node_path_default().join(folder,"hook.cjs");return[`--require=${hook}`,...toAdd.length>0?[hook,...toAdd.filter(item=>(0,base_paths.I)(item)==="directory")]:[]]},namesTests:args=>(0,
command_args.sj)(args,mocha_TAKES_VALUE).paths.length>0||(0,command_args.Kz)(args,"--spec"),restores:plugin_marks.sP};const mocha_recognises=program=>/^(_|ts-)?mocha$/.test(program);const mocha_lister={
title:"Mocha",programs:["mocha/bin/mocha.js"],plugin:mocha_plugin,patterns:()=>["test/**/*.{js,cjs,mjs,ts}","**/*.{test,spec}.{js,cjs,mjs,ts}"],configs:[".mocharc.*"],patternSettings:/\bspec["']?\s*:/};
async function plainFiles({root,command,isOpen,userListed,glob}){const args=(0,command_args.TD)(command);if(!isOpen||!command||userListed||(0,command_args.Kz)(args,...CHOOSING_FILES))return[];if((0,workspaces.
$)(root,"package.json").mocha||(await(0,runners_files.hT)(root,mocha_lister.configs)).length>0)return[];const{paths}=(0,command_args.sj)(args,mocha_TAKES_VALUE);const folders=paths.length>0?paths:["te\
st"];if(!folders.every(folder=>(0,base_paths.I)(external_node_path_default().resolve(root,folder))==="directory"))return[];const files=`${(0,command_args.Kz)(args,"--recursive")?"**/":""}*.{js,cjs,mjs\
}`;return glob(folders.map(folder=>(0,runners_files.hG)(root,folder,files)))}const mocha={title:"Mocha",signs:/\b_?mocha\b/,recognises:mocha_recognises,async discover(context){const ids2=await plainFiles(
context);return ids2.length>0?{ids:ids2,listedBy:"defaults"}:discoverFiles(context,mocha_lister)},testArgs:ids2=>ids2.map(base_text.qx),units:(_id,tests)=>groupNames(tests,name=>name),plugin:mocha_plugin,
staysUp:true};var external_node_child_process_=__webpack_require__(31421);var external_node_url_=__webpack_require__(73136);;const node_embedded_FILES={"probe.cjs":"// `node --test` takes no plugin, a\
nd its options cannot be changed once it runs, so it is handed to the relay.\n'use strict';\n\nexports.look = () => {\n  if (!process.execArgv.includes('--test')) return;\n  const shard = require('../../..\
/plugin/runtime/shared.cjs');\n  shard.removeMarks();\n  // The relay is a Node process too, and must not load what is meant for the tests.\n  const env = { ...process.env, NODE_OPTIONS: '', SHARDWISE_NO\
DE_OPTIONS: process.env.NODE_OPTIONS ?? '' };\n  shard.handOver([...shard.setup.relay, 'node', process.execPath, ...process.execArgv, ...process.argv.slice(1)], env);\n};\n","reporter.cjs":"// Node's \
own JUnit reporter names no file before Node 24, and never gives a file's time.\n'use strict';\nconst fs = require('node:fs');\nconst path = require('node:path');\n\n/** @typedef {{ duration_ms?: number, t\
ype?: string, error?: { cause?: unknown, failureType?: string } }} Details */\n/** @typedef {{ nesting?: number, name?: string, file?: string, skip?: unknown, todo?: unknown, details?: Details }} Data \
*/\n\n/**\n * Its output is a journal.\n * @param {AsyncIterable<{ type: string, data?: Data }>} events\n */\nmodule.exports = async function* (events) {\n  const { textOf } = require('../../../plugin/runtim\
e/shared.cjs');\n  /** @param {import('../../../plugin/protocol.js').PluginEvent} event */\n  const line = (event) => `${JSON.stringify(event)}\\n`;\n  /** @type {string[]} */\n  const titles = [];\n  /** @\
type {Map<string, string>} The files that have started, also by their real paths. */\n  const files = new Map();\n  let current = '';\n  for await (const { type, data: { nesting = 0, name = '', file = ''\
, skip, todo, details = {} } = {} } of events) {\n    // Node runs each file as a test that is named after it.\n    const isFile = nesting === 0 && path.resolve(name) === file;\n    if (isFile && !files.\
has(file) && fs.existsSync(file)) files.set(file, file).set(fs.realpathSync(file), file);\n    // A test that a helper declares names the helper. Files report one after another, so it belongs to the la\
st one.\n    if (!isFile) current = files.get(file) ?? current;\n    const seconds = (details.duration_ms ?? 0) / 1000;\n    const message = textOf(details.error?.cause ?? details.error);\n    if (isFile \
&& type === 'test:dequeue') yield line({ type: 'start', file });\n    else if (isFile && type === 'test:complete') yield line({ type: 'end', file, seconds });\n    else if (isFile && type === 'test:fail\
') yield line({ type: 'error', file, message });\n    else if (isFile && type === 'test:pass')\n      yield line({ type: 'test', file, name: path.basename(file), seconds, outcome: 'passed' });\n    else \
if (type === 'test:start') titles.splice(nesting, Infinity, name);\n    else if (type === 'test:pass' || type === 'test:fail') {\n      const outcome = skip || todo ? 'skipped' : type === 'test:pass' ? \
'passed' : 'failed';\n      const title = [...titles.slice(0, nesting), name].join(' > ');\n      if (details.type !== 'suite') yield line({ type: 'test', file: current, name: title, seconds, outcome, m\
essage });\n      else if (outcome === 'failed' && details.error?.failureType !== 'subtestsFailed')\n        yield line({ type: 'error', file: current, message });\n    }\n  }\n};\n"};;const DESTINATION="\
--test-reporter-destination";const node_TAKES_VALUE=new RegExp("^(-[rC]|--(require|import|(experimental-)?loader|conditions|env-file(-if-exists)?|disable-warning|tsconfig|(experimental-)?test-(reporte\
r(-destination)?|(name|skip)-pattern|concurrency|timeout|isolation|global-setup|rerun-failures|coverage-(include|exclude|lines|branches|functions))))$");function defaultPatterns(typescript){const extension=typescript?
"{js,cjs,mjs,ts,cts,mts}":"{js,cjs,mjs}";return[`**/test/**/*.${extension}`,`**/{test,test-*,*.test,*-test,*_test}.${extension}`]}function patternsFor(root,paths,typescript){if(paths.length===0)return defaultPatterns(
typescript);return paths.flatMap(given=>{const kind=(0,base_paths.I)(external_node_path_default().resolve(root,given));if(kind===void 0)return[given];if(kind==="file")return[(0,runners_files.hG)(root,
given,"").slice(0,-1)];const inside=external_node_path_default().basename(given)==="test"?["**/*.{js,cjs,mjs}"]:defaultPatterns(typescript);return inside.map(pattern=>(0,runners_files.hG)(root,given,pattern))})}
function featuresOf(program,root){const question='parseInt(process.versions.node) + " " + Boolean(process.features.typescript)';const answer=(0,external_node_child_process_.spawnSync)(program,["-p",question],
{cwd:root,encoding:"utf8"});const[major,typescript]=(answer.status===0?answer.stdout.trim():process.versions.node).split(" ");return{major:parseInt(major??"",10),typescript:typescript==="true"}}function argumentFor(id2,major){
return(0,base_text.qx)(major>=21?(0,runners_files.Iq)(id2):id2)}async function checkPaths({root,log},paths,major){for(const given of paths){if((0,base_paths.I)(external_node_path_default().resolve(root,
given))||(await(0,runners_files.hT)(root,[given])).length>0)continue;const message=`The command names "${given}", which matches no file. Correct the path or remove it.`;if(major<21)throw new errors.eb(
message);log.warn(message)}}const node_recognises=(program,args)=>(program==="node"||program==="tsx")&&args.includes("--test")&&!runsScript(args);function runsScript(args){return(0,command_args.sj)(args.
slice(0,args.indexOf("--test")),node_TAKES_VALUE).paths.length>0}const node_plugin={name:"node",files:node_embedded_FILES,restores:plugin_marks.sP};async function survey(start){const{command,root,scratch:scratch2}=start;
const{options,paths}=(0,command_args.sj)(command.args,node_TAKES_VALUE);const{major,typescript}=featuresOf(command.head.find(word=>(0,runners_files.oQ)(word)==="node")??"node",root);await checkPaths(start,
paths,major);const patterns2=patternsFor(root,paths,typescript||paths.length>0||command.head.at(-1)==="tsx");const found=start.userListed&&paths.length===0?start.allIds:await(0,runners_files.hT)(root,
patterns2);const given=[...(process.env.NODE_OPTIONS??"").split(" "),...options];const reporters=(0,command_args.sm)(given,"--test-reporter").length;const usersOwn=[...reporters===0?["--test-reporter=\
spec"]:[],...reporters<=1&&(0,command_args.sm)(given,DESTINATION).length===0?[`${DESTINATION}=stdout`]:[]];const reporter=`--test-reporter=${(0,external_node_url_.pathToFileURL)(external_node_path_default().
join((0,install.yS)(start.home,node_plugin),"reporter.cjs")).href}`;const invocationOf2=(tasks,files)=>{const number=start.nextNumber();const journal=external_node_path_default().join(scratch2,`${number}\
.jsonl`);const own=(0,command_args.Ut)(options,[DESTINATION],file=>(0,command_args.jN)(file,number));return{words:[...command.head,...own,...usersOwn,reporter,`${DESTINATION}=${journal}`,...files],tasks,
results:()=>(0,plugin_events.Un)((0,plugin_events.a0)(journal),file=>(0,base_paths.TH)(root,file))}};const argumentsOf=({id:id2})=>[argumentFor(id2,major)];const fixed=[...command.head,...options,...usersOwn,
reporter,scratch2];return{found,launch:tasks=>(0,limits.X)(tasks,argumentsOf,fixed).map(group=>invocationOf2(group,group.flatMap(argumentsOf))),launchAsItIs:()=>[invocationOf2([],paths)]}}const node={
title:"node --test",signs:/\b(node|tsx)\b.* --test\b/,recognises:node_recognises,ownSharding:["--test-shard"],async discover({root,userListed,command,glob}){if(userListed)return{ids:[...userListed],listedBy:"\
user"};const{paths}=(0,command_args.sj)((0,command_args.TD)(command),node_TAKES_VALUE);return{ids:await glob(patternsFor(root,paths,true)),listedBy:"defaults"}},testArgs(ids2,{root}){const major=ids2.
some(id2=>(0,runners_files.Iq)(id2)!==id2)?featuresOf("node",root).major:0;return ids2.map(id2=>argumentFor(id2,major))},plugin:node_plugin,survey};var lib=__webpack_require__(98351);;const XINCLUDE="\
http://www.w3.org/2001/XInclude";function parseXml(text){return new lib.S4({onError:lib.CV}).parseFromString(text.trimStart(),"text/xml")}function elementsOf(parent,...tags){return tags.flatMap(tag=>[
...parent.getElementsByTagName(tag)])}function include(document,element,file,parents){const href=element.getAttribute("href")??"";const target=external_node_path_default().resolve(external_node_path_default().
dirname(file),href);const text=parents.includes(target)?"":(0,runners_files.o$)(target);const[fallback]=element.getElementsByTagNameNS(XINCLUDE,"fallback");const isWhole=text!==""&&!element.hasAttribute(
"xpointer")&&element.getAttribute("parse")!=="text";if(isWhole||fallback&&!(0,base_paths.I)(target)&&!href.includes("://")){const inner=isWhole?readXml(target,parents):void 0;const root=inner?.document.
documentElement;for(const node2 of root?[root]:[...fallback?.childNodes??[]]){element.parentNode?.insertBefore(document.importNode(node2,true),element)}element.parentNode?.removeChild(element);return inner?.
opaque??[]}const isHarmless=text.includes("<")&&!/<(testsuite|directory|file|exclude)/.test(text);const shown=[...element.attributes].map(({name,value})=>` ${name}="${value}"`).join("");element.setAttribute(
"href",target);return isHarmless?[]:[`<${element.tagName}${shown}>`]}function readXml(file,parents=[]){const text=(0,runners_files.o$)(file);const entity=/<!ENTITY\s+\S+/.exec(text);if(entity)return{document:parseXml(
"<phpunit/>"),opaque:[entity[0]]};let document;try{document=parseXml(text)}catch(error){throw new errors.HR(`PHPUnit's configuration ${file} is not well-formed XML (${(0,errors.bD)(error)}). Correct i\
t.`)}const includes=[...document.getElementsByTagNameNS(XINCLUDE,"include")];return{document,opaque:includes.flatMap(element=>include(document,element,file,[...parents,file]))}};function realPath(place){
return(0,base_paths.I)(place)?(0,external_node_fs_.realpathSync)(place):place}function entriesOf(folder){try{return(0,external_node_fs_.readdirSync)(folder,{withFileTypes:true})}catch{return[]}}function walk(start){
const folders=new Set([realPath(start)]);const files=[];for(const folder of folders){for(const entry of entriesOf(folder)){const named=external_node_path_default().join(folder,entry.name);const place=entry.
isSymbolicLink()?realPath(named):named;const kind=entry.isFile()?"file":(0,base_paths.I)(place);if(kind==="file")files.push(place);else if(kind&&!external_node_path_default().basename(place).startsWith(
"."))folders.add(place)}}return{folders:[...folders],files:(0,runners_files.Cc)(files)}}function matcherOf(segment){const source=segment.replace(/\[([!^]?)(\]?[^\]]*)\]|[^\w]/gu,(all,not,members)=>{if(members)
return`[${not?"^":""}${members.replace(/[\\[\]^]/g,"\\$&")}]`;return all==="*"?".*":all==="?"?".":all.replace(/[\\^$.+()[\]{}|]/g,"\\$&")});try{return new RegExp(`^${segment.startsWith(".")?"":"(?!\\.)"}${source}\
$`,"su")}catch{return/(?!)/}}function expand(folder,pattern,deep){const{root}=external_node_path_default().parse(pattern);let places=[root||folder];for(const segment of pattern.slice(root.length).split(
external_node_path_default().sep==="/"?"/":/[\\/]/)){const matcher=matcherOf(segment);places=places.flatMap(place=>{if(!/[*?[]/.test(segment))return external_node_path_default().join(realPath(place),segment);
if(deep&&segment==="**")return walk(place).folders;return(0,runners_files.Cc)(entriesOf(place).flatMap(({name})=>matcher.test(name)?external_node_path_default().join(place,name):[]))})}const matched=places.
filter(place=>(0,base_paths.I)(place)==="directory");return(matched.length>0?matched:[external_node_path_default().resolve(folder,pattern)].filter(base_paths.I)).map(realPath)}function filesUnder(place,suffixes,prefix=""){
if((0,base_paths.I)(place)==="file")return[realPath(place)];return walk(place).files.filter(file=>external_node_path_default().basename(file).startsWith(prefix)&&suffixes.some(suffix=>file.endsWith(suffix)))}
;const NAMES=["phpunit.xml","phpunit.dist.xml","phpunit.xml.dist"];const REPORT_PATH=/^(outputFile|outputDirectory|target)$/;function readConfig(root,args){if((0,command_args.Kz)(args,"--no-configurat\
ion"))return void 0;const named=external_node_path_default().resolve(root,(0,command_args.sm)(args,"-c","--configuration").at(-1)??".");const file=(0,base_paths.I)(named)==="directory"?(0,runners_files.
FX)(named,NAMES):named;return file===void 0||(0,runners_files.o$)(file)===""?void 0:{folder:external_node_path_default().dirname(file),...readXml(file)}}function configuredFiles(root,config,args,{excluding=true,
strict=false}={}){if(config.opaque[0]!==void 0){throw new errors.HR(`PHPUnit's configuration has ${config.opaque[0]}, whose suites Shardwise cannot read. Include a whole file that exists, or write the\
 suites in the configuration itself.`)}const names=option=>(0,command_args.sm)(args,option).flatMap(list=>list.split(","));const byDefault=(0,command_args.Kz)(args,"--all")?void 0:config.document.documentElement?.
getAttribute("defaultTestSuite");const wanted=(0,command_args.Kz)(args,"--testsuite")?names("--testsuite"):byDefault?byDefault.split(","):void 0;const files=new Map;for(const suite of elementsOf(config.
document,"testsuite")){const name=suite.getAttribute("name")??"";if(wanted?.includes(name)===false||names("--exclude-testsuite").includes(name))continue;const tagged=tag=>elementsOf(suite,tag).map(entry=>({
tag,entry,text:entry.textContent?.trim()??""})).filter(({text})=>text!=="");const excluded=(excluding?tagged("exclude"):[]).flatMap(({text})=>expand(config.folder,text,false));const isIn=file=>!excluded.
some(place=>file===place||file.startsWith(place+external_node_path_default().sep));for(const{tag,entry,text}of[...tagged("directory"),...tagged("file")]){const place=external_node_path_default().resolve(
config.folder,text);const found=tag==="file"?[realPath(place)].filter(file=>(0,base_paths.I)(file)==="file"):expand(config.folder,text,true).flatMap(folder=>filesUnder(folder,[entry.getAttribute("suff\
ix")??"Test.php"],entry.getAttribute("prefix")??""));const mayLack=tag==="directory"&&(text.includes("*")||entry.hasAttribute("phpVersion")||(0,base_paths.I)(place));if(strict&&found.length===0&&!mayLack){
throw new errors.HR(`PHPUnit's suite "${name}" names the ${tag} "${text}", which does not exist. Correct the path or remove it.`)}for(const file of tag==="file"?found:found.filter(isIn)){if(!files.has(
(0,base_paths.TH)(root,file)))files.set((0,base_paths.TH)(root,file),{suite,entry})}}}return files}function narrowedConfig(config,files,index){const serializer=new lib.el;const copy=parseXml(config?serializer.
serializeToString(config.document):"<phpunit/>");const add=(parent,tag,like)=>{const element=copy.createElement(tag);for(const{name,value}of like?.attributes??[])if(!/^(prefix|suffix|phpVersion\w*)$/.
test(name))element.setAttribute(name,value);parent?.appendChild(element);return element};for(const old of elementsOf(copy,"testsuites","testsuite"))old.parentNode?.removeChild(old);copy.documentElement?.
removeAttribute("defaultTestSuite");for(const{attributes}of elementsOf(copy,"*")){for(const one of attributes)if(REPORT_PATH.test(one.name))one.value=(0,command_args.jN)(one.value,index)}const suites=add(
copy.documentElement,"testsuites");for(const[original,listed]of(0,lists.$)(files,({suite})=>suite)){const suite=add(suites,"testsuite",original);if(!original)suite.setAttribute("name","shardwise");for(const{
entry,file}of listed)add(suite,"file",entry).textContent=file}return serializer.serializeToString(copy)}function configuredReport({document,folder}){const file=elementsOf(document,"junit")[0]?.getAttribute(
"outputFile");return file?external_node_path_default().resolve(folder,file):void 0};const DEPENDENCY=/@depends\s+(?:!?(?:clone|shallowClone)\s+)?([\w\\]+)::|\bDepends(?:External|OnClass)\w*\s*\([^)]*?(?:([\w\\]+)::class|['"]([\w\\]*[A-Z][\w\\]*)['"])/g;
const depends_DECLARATION=/\b(?:class|trait)\s+(\w+)/g;const PARENT=/\bextends\s+([\w\\]+)|\buse\s+([\w\\]+(?:\s*,\s*[\w\\]+)*)\s*(?:[;{]|as\b)/g;const shortName=name=>name.slice(name.lastIndexOf("\\")+
1).toLowerCase();function namesIn(source,pattern){return[...source.matchAll(pattern)].flatMap(match=>(match[1]??match[2]??match[3]??"").split(/\s*,\s*/))}function namespaceOf(source){return/\bnamespace\s+([\w\\]+)\s*[;{]/.
exec(source)?.[1]??""}function dependenciesOf(root,tests){const sources=new Map;const read=file=>sources.get(file)??sources.set(file,(0,runners_files.o$)(file)).get(file)??"";const byName=new Map;for(const file of tests){
for(const name of namesIn(read(file),depends_DECLARATION))(0,lists.B)(byName,shortName(name),file)}const tops=new Set(tests.map(file=>/^(\.\.\/)*[^/]+(?=\/)/.exec((0,base_paths.TH)(root,file))?.[0]??"\
."));for(const file of[...tops].flatMap(top=>walk(external_node_path_default().resolve(root,top)).files)){if(file.endsWith(".php")&&!sources.has(file))(0,lists.B)(byName,shortName(external_node_path_default().
basename(file,".php")),file)}const filesNamed=(name,source)=>{const imported=new RegExp(`\\buse\\s+(?:([\\w\\\\]+)\\s+as\\s+|([\\w\\\\]+\\\\))${shortName(name)}\\s*;`,"i");const match=name.includes("\\")?
null:imported.exec(source);const full=(match?.[1]??`${match?.[2]??""}${name}`).replace(/\\+/g,"\\").replace(/^\\/,"");const spaces=[full,`${namespaceOf(source)}\\${full}`].map(one=>one.replace(/\\?\w+$/,
""));const all=byName.get(shortName(full))??[];const exact=all.filter(file=>spaces.includes(namespaceOf(read(file))));return exact.length>0?exact:all};const links=new Map;const linksOf=file=>{const body=read(
file).slice(Math.max(0,read(file).search(depends_DECLARATION)));const find=(text,pattern)=>namesIn(text,pattern).flatMap(name=>filesNamed(name,read(file)));const found=links.get(file)??{parents:find(body,
PARENT),needs:find(read(file),DEPENDENCY)};links.set(file,found);return found};return new Map(tests.map(test=>{const family=new Set([test]);for(const file of family)for(const parent of linksOf(file).parents)
family.add(parent);return[test,[...family].flatMap(file=>linksOf(file).needs)]}))}function withDependencies(start,tasks,files,leftOut,passed){const ids2=[...files.keys()].filter(id2=>!leftOut.has(id2));
const itemOf=new Map(ids2.flatMap(id2=>(files.get(id2)??[]).map(({file})=>[file,id2])));const absent=new Set([...[...leftOut].flatMap(id2=>(files.get(id2)??[]).map(({file})=>file))]);const ties=new Map;
for(const[file,needs]of dependenciesOf(start.root,[...itemOf.keys(),...absent])){const lacking=itemOf.has(file)?needs.find(need=>absent.has(need)&&!itemOf.has(need)):void 0;if(lacking!==void 0){throw new errors.
HR(`${(0,base_paths.TH)(start.root,file)} depends on ${(0,base_paths.TH)(start.root,lacking)}, which no shard runs, so PHPUnit would skip its tests. Choose both files or neither.`)}for(const[from,to]of needs.
map(need=>[itemOf.get(file),itemOf.get(need)])){if(from===void 0||to===void 0||from===to)continue;(0,lists.B)(ties,from,to);(0,lists.B)(ties,to,from)}}const firstOf=new Map;for(const first of ids2.filter(
id2=>ties.has(id2))){if(firstOf.has(first))continue;const group=new Set([first]);for(const id2 of group)for(const other of ties.get(id2)??[])group.add(other);for(const id2 of group)firstOf.set(id2,first)}
const held=new Set([...tasks,...passed].filter(({only})=>!only).map(({id:id2})=>id2));const here=ids2.filter(id2=>held.has(firstOf.get(id2)??""));const away=[...held].filter(id2=>firstOf.has(id2)&&!held.
has(firstOf.get(id2)??""));const gained=here.filter(id2=>!held.has(id2));if(gained.length>0)start.log.info(`Run here, with the tests that they depend on or serve: ${(0,base_text.XT)(gained)}.`);if(away.
length>0)start.log.info(`Run on another shard, with the tests that they depend on or serve: ${(0,base_text.XT)(away)}.`);return[...here.map(id2=>({id:id2})),...tasks.filter(({id:id2})=>files.has(id2)&&
!ties.has(id2))]};const phpunit_embedded_FILES={"prepend.php":`<?php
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
`,"shardwise.ini":'auto_prepend_file = "${SHARDWISE_PHP}"\n'};var fields=__webpack_require__(53310);;const REPORT_OPTIONS=[...["junit","teamcity","otr","events-text","events-verbose-text"].map(kind=>`\
--log-${kind}`),...["clover","openclover","cobertura","crap4j","html","php","xml"].map(kind=>`--coverage-${kind}`),...["html","text","xml"].map(kind=>`--testdox-${kind}`)];const files_TAKES_VALUE=new RegExp(
`^(-[cd]|${REPORT_OPTIONS.join("|")}|--(configuration|bootstrap|(exclude-)?(filter|group|testsuite)|covers|uses|test-suffix|include-path|columns|order-by|random-order-seed|repeat|printer|loader|extens\
ions?|prepend|whitelist|coverage-filter|coverage-cache|cache-directory|cache-result-file|default-time-limit|(use|generate)-baseline|requires-php-extension))$`);function guessedFiles(root,args,{strict=false}={}){
const{paths}=(0,command_args.sj)(args,files_TAKES_VALUE);if(paths.length>0)return new Map(paths.flatMap(given=>filesAt(root,given,args)).map(id2=>[id2,{}]));const config=readConfig(root,args);const hasSuites=config&&
(elementsOf(config.document,"testsuite").length>0||config.opaque.length>0);return hasSuites?configuredFiles(root,config,args,{strict}):void 0}async function askPhpunit({command,root,scratch:scratch2,home}){
const list=external_node_path_default().join(scratch2,"list.xml");const args=(0,command_args.Ut)(command.args,REPORT_OPTIONS,()=>void 0);const env={...(0,plugin_marks.T$)(phpMarks((0,install.yS)(home,
{name:"phpunit"}))),SHARDWISE_PHPUNIT_LIST:list};await(0,spawn.k)({words:[...command.head,"--no-coverage","--no-logging","--list-tests-xml",list,...args],env},root);const answer=(0,workspaces.$)(scratch2,
"list.xml.json");const idsIn=files=>(0,fields.c3)(files).map(file=>(0,base_paths.TH)(root,String(file)));return answer.listed===void 0?void 0:{listed:idsIn(answer.listed),loaded:new Set(idsIn(answer.loaded))}}
function phpMarks(folder){return[(0,plugin_marks.D2)("PHP_INI_SCAN_DIR",folder),{name:"SHARDWISE_PHP",entry:external_node_path_default().join(folder,"prepend.php"),separator:","}]}async function knownFiles(start){
const{root,command}=start;const guessed=guessedFiles(root,command.args);const answer=guessed&&await askPhpunit(start);if(!answer)return guessedFiles(root,command.args,{strict:true});const listed=new Set(
answer.listed);const ids2=[...[...guessed.keys()].filter(id2=>answer.loaded.has(id2)||listed.has(id2)),...listed];return new Map(ids2.map(id2=>[id2,guessed.get(id2)??{}]))}function filesAt(root,given,args){
const suffixes=(0,command_args.sm)(args,"--test-suffix").at(-1)?.split(",")??["Test.php",".phpt"];return filesUnder(external_node_path_default().resolve(root,given),suffixes).map(file=>(0,base_paths.TH)(
root,file))}function extraRule({root,userListed},args){const narrows=(0,command_args.sj)(args,files_TAKES_VALUE).paths.length>0||(0,command_args.Kz)(args,"--testsuite","--exclude-testsuite");const config=readConfig(
root,args);if(!userListed||narrows||!config)return()=>false;const excludedOrListed=configuredFiles(root,config,args,{excluding:false});return id2=>!excludedOrListed.has(id2)}async function filesByItem(start){
const{root,command:{args}}=start;const missing=(0,command_args.sj)(args,files_TAKES_VALUE).paths.find(given=>!(0,base_paths.I)(external_node_path_default().resolve(root,given)));if(missing!==void 0){throw new errors.
eb(`The command names "${missing}", which does not exist. Correct the path or remove it.`)}const known=await knownFiles(start);const isExtra=extraRule(start,args);const unplanned2=new Set(known?.keys());
const files=new Map;for(const item of start.allIds){const ids2=filesAt(root,item,args).filter(id2=>!known||known.has(id2)||isExtra(id2));for(const id2 of ids2)unplanned2.delete(id2);const listed=ids2.
map(id2=>({...known?.get(id2),file:external_node_path_default().resolve(root,id2)}));if(listed.length>0)files.set(item,listed)}for(const id2 of unplanned2)files.set(id2,[{...known?.get(id2),file:external_node_path_default().
resolve(root,id2)}]);const ranks=new Map([...known?.keys()??[]].map((id2,rank)=>[external_node_path_default().resolve(root,id2),rank]));const rankOf=listed=>ranks.get(listed[0]?.file??"")??ranks.size;
const ordered=[...files].sort(([a,one],[b,other])=>rankOf(one)-rankOf(other)||(0,base_text.UD)(a,b));return new Map(ordered)};const LONGEST_FILTER=2e4;const METHOD=/^[A-Za-z_]\w*(?=$| with data set |#)/;
const NAME_END="(?![\\w\\x80-\\xff])";function chainedMethods(source){const chained=new Set;const annotation=/@depends\s+(?:!?(?:clone|shallowClone)\s+)?(?:[\w\\]+::)?(\w+)|\bDepends\w*\s*\(([^)]*)\)/g;
for(const match of source.matchAll(annotation)){const dependent=/\bfunction\s+(\w+)/.exec(source.slice(match.index))?.[1];for(const word of[match[1],dependent,...match[2]?.match(/\w+/g)??[]])if(word)chained.
add(word)}return chained}function methodUnits(source,tests){const declared=new Set([...source.matchAll(/\bfunction\s+(\w+)/g)].map(match=>match[1]));const chained=chainedMethods(source);return groupNames(
tests,name=>{const method=METHOD.exec(name)?.[0];return method!==void 0&&declared.has(method)&&!chained.has(method)?method:void 0})}async function filtersOf(task,source,fixed,list){const cut=methods=>(0,
limits.X)(methods,method=>[method],fixed,{most:LONGEST_FILTER});const anyOf=methods=>`[^:]*::(?:${methods.join("|")})${NAME_END}`;const named=[...new Set((task.only??task.except??[]).map(name=>METHOD.
exec(name)?.[0]??name))];if(task.only)return cut(named).map(methods=>`/^${anyOf(methods)}/`);if(cut(named).length<=1)return[`/^(?!${anyOf(named)})/`];const listing=await list();if(listing===void 0)throw new errors.
HR(`PHPUnit could not list the tests of ${task.id}. Add it to ${(0,option_names.uK)("keep-whole")}.`);const others=new Set(named);const listed=[...listing.matchAll(/^ - [^:\n]*::([\w\u0080-\uffff]+)/gm)].
map(match=>match[1]??"");const rest=[...new Set(listed)].filter(method=>!others.has(method));const free=new Set(methodUnits(source,rest).flat());const groups=[rest.filter(method=>!free.has(method)),...cut(
[...free])];return groups.filter(methods=>methods.length>0).map(methods=>`/^${anyOf(methods)}/`)};const REPLACED=["-c","--configuration","--testsuite","--exclude-testsuite"];const SELECTING=["--filter",
"--exclude-filter","--group","--exclude-group","--covers","--uses"];const RUNS_NO_TESTS=/^(-h$|--(help|version|(atleast|check)-version|list-|(generate|migrate)-configuration|warm-coverage-cache))/;async function listTests({
head,args,env},file,root){const setUp=["-c","--configuration","--bootstrap"].flatMap(name=>(0,command_args.sm)(args,name).flatMap(value=>[name,value]));const answer=await(0,spawn.k)({words:[...head,...setUp,
"--list-tests",file],env},root);return answer?.ok?answer.stdout:void 0}async function phpunit_callsOf(start,command,tasks){const whole=tasks.filter(task=>!(0,runners_tasks.mt)(task));const calls=whole.
length>0?[{tasks:whole}]:[];for(const task of tasks.filter(runners_tasks.mt)){const file=external_node_path_default().resolve(start.root,task.id);const fixed=[...command.head,...command.args,file,start.
scratch];const filters=await filtersOf(task,(0,runners_files.o$)(file),fixed,()=>listTests(command,file,start.root));calls.push(...filters.map(filter=>({tasks:[task],filter})))}return calls}function reportedIn(start,report){
const text=(0,runners_files.o$)(report);const ranNothing=/^(?![^]*<testcase)[^]*<testsuites/.test(text);return{items:text===""||ranNothing?[]:reportedItems(start,[report]),ranNothing}}function phpunit_invocationOf(start,call,number,paths){
const{command}=start;const{options}=(0,command_args.sj)(command.args,files_TAKES_VALUE);const kept=(0,command_args.Ut)(options,[...REPLACED,"--log-junit"],()=>void 0).filter(arg=>arg!=="--no-configura\
tion");const args=[...(0,command_args.Ut)(kept,REPORT_OPTIONS,file=>(0,command_args.jN)(file,number)),...["--configuration",paths.config,"--log-junit",paths.report],...call.filter===void 0?[]:["--filt\
er",call.filter]];return{words:[...command.head,...args],tasks:call.tasks,wasIdle:exitCode=>exitCode===1&&(0,command_args.Kz)(args,...SELECTING)&&reportedIn(start,paths.report).ranNothing,results(exitCode){
const{items,ranNothing}=reportedIn(start,paths.report);return exitCode===0&&(ranNothing||items.length>0)?(0,process_results.dN)(items,call.tasks):items}}}async function phpunit_survey(given){const{command,
root,scratch:scratch2}=given;if(command.args.some(arg=>RUNS_NO_TESTS.test(arg)))return void 0;const config=readConfig(root,command.args);const files=await filesByItem(given);const start={...given,allIds:[
...new Set([...given.allIds,...files.keys()])]};const usersReport=(0,command_args.sm)(command.args,"--log-junit").at(-1)??(config&&configuredReport(config));const ownReport=external_node_path_default().
join(scratch2,"junit.xml");const copies=[];const prepared=call=>{const number=start.nextNumber();const copy=external_node_path_default().join(config?.folder??scratch2,`.shardwise-${external_node_path_default().
basename(scratch2)}-${number}.xml`);const report=external_node_path_default().resolve(root,(0,command_args.jN)(usersReport??ownReport,number));const setUp=()=>{copies.push(copy);(0,external_node_fs_.writeFileSync)(
copy,narrowedConfig(config,call.tasks.flatMap(({id:id2})=>files.get(id2)??[]),number));if((0,runners_files.o$)(report)!=="")(0,external_node_fs_.rmSync)(report)};return{...phpunit_invocationOf(start,call,
number,{config:copy,report}),setUp}};return{found:[...files.keys()],async launch(planned,leftOut,passed){const tied=withDependencies(start,planned,files,leftOut,passed);const tasks=(0,command_args.Kz)(
command.args,"--filter")?(0,runners_tasks.oG)(tied,"The command has its own --filter",start.log):tied;return(await phpunit_callsOf(start,command,tasks)).map(prepared)},launchAsItIs(){const words=[...command.
head,"--log-junit",ownReport,...(0,command_args.Ut)(command.args,["--log-junit"],()=>void 0)];return[{words,tasks:[],results:()=>reportedIn(start,ownReport).items}]},finish(){for(const copy of copies)
(0,external_node_fs_.rmSync)(copy,{force:true})}}}const phpunit_recognises=program=>/^(simple-)?phpunit(-[\d.]+)?$/.test(program);const phpunit={title:"PHPUnit",signs:/\bphpunit\b/,recognises:phpunit_recognises,
async discover({root,userListed,command,glob}){if(userListed)return{ids:[...userListed],listedBy:"user"};const known=guessedFiles((0,external_node_fs_.realpathSync)(root),(0,command_args.TD)(command));
return{ids:known?(0,runners_files.Cc)(known.keys()):await glob(["**/*Test.php","!vendor/**"]),listedBy:"defaults"}},testArgs:ids2=>ids2.map(base_text.qx),units:(id2,tests,root)=>methodUnits((0,runners_files.
o$)(external_node_path_default().resolve(root,id2)),tests),plugin:{name:"phpunit",files:phpunit_embedded_FILES,marks:phpMarks},survey:phpunit_survey};;const playwright_embedded_FILES={"names.cjs":"// \
The file and the name by which Shardwise knows a test.\n'use strict';\n\n/** @typedef {import('./internals.js').PlaywrightSuite} Suite */\n/** @typedef {import('./internals.js').PlaywrightTest} Test */\n\n/\
** @type {(suite: Suite | undefined) => Suite[]} */\nconst chainOf = (suite) => (suite ? [...chainOf(suite.parent), suite] : []);\n/** @type {(test: Test) => string} The file that Playwright loaded. A t\
est's own location may be in a helper. */\nconst fileOf = (test) =>\n  chainOf(test.parent).find((suite) => (suite._type ?? suite.type) === 'file')?.location.file ?? '';\n/** @param {Test} test */\nconst \
nameOf = (test) => test.titlePath().slice(3).filter(Boolean).join(' \\u203a ');\n/** @param {Suite[]} projects */\nconst filesOf = (projects) => [...new Set(projects.flatMap((project) => project.allTests\
().map(fileOf)))];\n\nmodule.exports = { chainOf, fileOf, nameOf, filesOf };\n","probe.cjs":"'use strict';\nconst path = require('node:path');\n\n/** @param {import('../../../plugin/runtime/preload.cjs')\
.Lookout} lookout */\nexports.look = ({ entry }) => {\n  if (!/\\/(@playwright\\/[\\w-]+|playwright(-core)?)\\/cli\\.js$/.test(entry) || process.argv[2] !== 'test') return;\n  const shard = require('../../../\
plugin/runtime/shared.cjs');\n  if (process.argv.includes('--list') && !shard.setup.listing) return;\n  if (shard.setup.queue && process.env.SHARDWISE_BATCH === undefined) require('./queue.cjs').startFo\
rEachBatch();\n  const reporter = path.join(__dirname, 'reporter.cjs');\n  // --reporter would displace the user's reporters. Older releases have only the variable to add one.\n  process.env.PW_TEST_REPO\
RTER ||= reporter;\n  const added = process.env.PW_TEST_REPORTER === reporter ? [] : [`--add-reporter=${reporter}`];\n  shard.addOptions(['--pass-with-no-tests', ...added]);\n};\n","queue.cjs":"// Und\
er a queue, Playwright starts once for each batch. The process that the command started only does the claiming.\n'use strict';\nconst { spawnSync } = require('node:child_process');\nconst path = require(\
'node:path');\nconst shard = require('../../../plugin/runtime/shared.cjs');\n\n/** @type {{ batches: number[], start: string } | undefined} */\nconst given = JSON.parse(process.env.SHARDWISE_BATCH ?? 'nul\
l') ?? undefined;\n\nfunction startForEachBatch() {\n  let exitCode = 0;\n  for (let after = 0, failedStarts = 0; ; after++) {\n    const { batches } = shard.ask({ after, restarts: after > 0, failedStarts \
});\n    if (batches.length === 0) process.exit(exitCode);\n    const env = { ...process.env, SHARDWISE_BATCH: JSON.stringify({ batches, start: shard.NAME }) };\n    const { status } = spawnSync(process.\
execPath, [...process.execArgv, ...process.argv.slice(1)], {\n      env,\n      stdio: 'inherit',\n    });\n    exitCode ||= status ?? 1;\n    if (status === null) process.exit(exitCode);\n    // A global s\
et-up that fails reports no test.\n    failedStarts = status === 0 ? 0 : failedStarts + 1;\n  }\n}\n\n/**\n * Where the reporters and the projects write.\n * @param {import('@playwright/test/reporter').FullC\
onfig} config\n */\nfunction outputsOf({ configFile, reporter, projects }) {\n  const folder = path.dirname(configFile ?? path.resolve('playwright.config.js'));\n  const named = reporter.flatMap(([, optio\
ns]) => [options?.outputFile, options?.outputFolder, options?.outputDir]);\n  const variables = Object.entries(process.env).filter(([name]) =>\n    /^PLAYWRIGHT_\\w+_(OUTPUT_(FILE|DIR|NAME)|REPORT)$/.tes\
t(name),\n  );\n  const places = ['playwright-report', 'blob-report', ...named, ...variables.map(([, value]) => value)].filter(Boolean);\n  return [\n    ...projects.map(({ outputDir }) => outputDir),\n   \
 ...places.flatMap((place) => [path.resolve(folder, place), path.resolve(place)]),\n  ];\n}\n\n/**\n * Announces the files, and narrows the shard's tasks to the batch that this process was started for.\n * \
@param {readonly string[]} files\n * @param {readonly string[]} [optional]\n * @param {import('@playwright/test/reporter').FullConfig} [config]\n */\nfunction announce(files, optional, config) {\n  delete \
process.env.SHARDWISE_BATCH;\n  shard.announce('playwright', files, optional, given && { start: given.start, outputs: config && outputsOf(config) });\n  if (given) shard.enterBatches(given.batches);\n}\n\n\
module.exports = { startForEachBatch, announce };\n","record.cjs":"// Notes how each test ended.\n'use strict';\nconst shard = require('../../../plugin/runtime/shared.cjs');\nconst { fileOf, nameOf } = r\
equire('./names.cjs');\n\n/** @typedef {import('./internals.js').PlaywrightTest} Test */\n\n/**\n * Playwright also says `skipped` of an attempt that a failure kept from running.\n * @param {Test} test\n */\n\
const attemptsOf = (test) =>\n  test.results.filter(({ status }) => status !== 'skipped' || test.expectedStatus === status);\n\n/**\n * How a test ended, if it did. The last attempt decides, and a test th\
at is marked to fail passes by failing.\n * @param {Test} test\n */\nfunction endingOf(test) {\n  const attempts = attemptsOf(test).filter(({ status }) => status !== 'interrupted');\n  const last = attempt\
s.at(-1);\n  if (!last) return undefined;\n  const seconds = Math.max(0, last.duration) / 1000;\n  if (last.status === 'skipped') return { seconds, outcome: /** @type {const} */ ('skipped') };\n  const fa\
iled = last.status !== test.expectedStatus;\n  const fault = failed ? last : attempts.find(({ status }) => status !== test.expectedStatus);\n  if (!fault) return { seconds, outcome: /** @type {const} */\
 ('passed') };\n  const message =\n    shard.textOf(fault.error) || `Expected the test to end as ${test.expectedStatus}, but it ${fault.status}.`;\n  const line = [fault.error?.location, test.location].f\
ind((place) => place?.file === fileOf(test))?.line;\n  return failed\n    ? { seconds, outcome: /** @type {const} */ ('failed'), message, line }\n    : { seconds, outcome: /** @type {const} */ ('passed')\
, flaky: message, line };\n}\n\n/** @param {Test} test */\nfunction record(test) {\n  const [file, last, ending] = [fileOf(test), attemptsOf(test).at(-1), endingOf(test)];\n  if (last) shard.note({ type: 's\
tart', file, at: last.startTime.getTime() });\n  if (!ending) return shard.note({ type: 'unrun', file });\n  shard.note({ type: 'test', file, name: nameOf(test), ...ending });\n  shard.note({ type: 'end'\
, file, seconds: ending.seconds });\n}\n\n/** @param {Test} test */\nfunction recordSetUp(test) {\n  const { message, line } = endingOf(test) ?? {};\n  if (message) shard.note({ type: 'outside', file: fileO\
f(test), name: nameOf(test), message, line });\n}\n\nmodule.exports = { attemptsOf, record, recordSetUp };\n","reporter.cjs":"// A reporter's `preprocess` may exclude tests, at the point where Playwri\
ght's own sharding would.\n'use strict';\nconst path = require('node:path');\nconst shard = require('../../../plugin/runtime/shared.cjs');\nconst { fileOf, filesOf, nameOf } = require('./names.cjs');\ncons\
t { announce } = require('./queue.cjs');\nconst { attemptsOf, record, recordSetUp } = require('./record.cjs');\nconst { isPlanned, preprocessByHand, survey, unwantedIn } = require('./select.cjs');\n\n/** \
@typedef {import('./internals.js').PlaywrightSuite} Suite */\n/** @typedef {import('./internals.js').PlaywrightTest} Test */\n/** @typedef {import('@playwright/test/reporter').TestError} TestError */\n\nm\
odule.exports = class {\n  selected = false;\n  failed = false;\n  /** @type {Set<Test>} */\n  tests = new Set();\n  /** @type {Set<string>} The files of set-up projects that are not this shard's items. */\
\n  setUp = new Set();\n\n  constructor() {\n    // Neither a web server nor a test that starts Playwright itself may inherit us.\n    if (process.env.PW_TEST_REPORTER === __filename) delete process.env.PW\
_TEST_REPORTER;\n    shard.removeMarks();\n    preprocessByHand(() => (this.selected = true));\n  }\n\n  printsToStdio() {\n    return false;\n  }\n\n  /** @param {import('./internals.js').Preprocessing} step \
*/\n  async preprocess({ config, suite, testRun }) {\n    if (config.shard) shard.refuseSharding('Playwright');\n    if (shard.setup.listing) return;\n    const { main, files, served, unserved } = survey(\
suite.suites);\n    const stranded = shard.setup.userListed && unserved.find(isPlanned);\n    if (stranded) {\n      const fact = `${path.relative('', stranded)} runs only as set-up for other projects, a\
nd none of their tests is chosen.`;\n      shard.refuse(`${fact} Name its project with --project, or leave it out of tests.`);\n    }\n    announce(files, served);\n    this.selected = true;\n    for (cons\
t project of main) {\n      for (const test of unwantedIn(project)) testRun.exclude(test);\n      // An empty project would still start its set-up projects.\n      if (project.allTests().length === 0) te\
stRun.exclude(project);\n    }\n  }\n\n  /**\n   * @param {import('@playwright/test/reporter').FullConfig} config\n   * @param {Suite} suite\n   */\n  onBegin(config, suite) {\n    if (config.shard) shard.refu\
seSharding('Playwright');\n    this.tests = new Set(suite.allTests());\n    this.setUp = new Set(filesOf([suite]).filter((file) => !shard.isOwn(file)));\n    // Releases without preprocess have announced\
 their files before there was a configuration to read.\n    if (this.selected && shard.setup.queue) announce([], [], config);\n    shard.noteDue([...this.tests].map((test) => [fileOf(test), nameOf(test)\
]));\n    // After an error in a file Playwright begins with no tests, and tells of the error only then.\n    if (this.selected || this.tests.size === 0) return;\n    const { files, served } = survey(sui\
te.suites);\n    if (shard.setup.listing) shard.announce('playwright', files, served);\n    shard.refuse('This release of Playwright does not let Shardwise select tests. Upgrade it, or use test-args.');\
\n  }\n\n  /** @param {TestError} error */\n  onError(error) {\n    this.failed = true;\n    const { file, line } = error.location ?? {};\n    const message = shard.textOf(error);\n    // That is no failure o\
f its own, but what --max-failures does after others.\n    if (message.includes('Testing stopped early after')) return;\n    shard.note(\n      file === undefined || this.setUp.has(file)\n        ? { type\
: 'outside', message, file, line }\n        : { type: 'error', file, message },\n    );\n  }\n\n  /** @param {Test} test */\n  onTestBegin(test) {\n    this.tests.add(test);\n  }\n\n  onEnd() {\n    if (!this.se\
lected && !this.failed) announce([]);\n    const begun = new Set([...this.tests].filter((test) => attemptsOf(test).length > 0).map(fileOf));\n    for (const test of this.tests) {\n      const file = file\
Of(test);\n      // Set-up runs on every shard, and is an item only where the plan happens to have its file.\n      if (!shard.isOwn(file)) recordSetUp(test);\n      else if (begun.has(file)) record(test\
);\n    }\n    if (!process.argv.includes('--list')) shard.note({ type: 'done' });\n  }\n};\n","select.cjs":"// Which of Playwright's projects and tests are for this shard.\n'use strict';\nconst fs = re\
quire('node:fs');\nconst path = require('node:path');\nconst shard = require('../../../plugin/runtime/shared.cjs');\nconst { chainOf, fileOf, filesOf, nameOf } = require('./names.cjs');\nconst { announce \
} = require('./queue.cjs');\n\n/** @typedef {import('./internals.js').PlaywrightSuite} Suite */\n/** @typedef {import('./internals.js').PlaywrightTest} Test */\n\nconst ITEMS = shard.setup.allIds.map((id) \
=> path.resolve(shard.setup.root, id) + path.sep);\n/** @param {string} file */\nconst isPlanned = (file) => !shard.setup.userListed || ITEMS.some((item) => (file + path.sep).startsWith(item));\n\n/**\n * \
A block in serial or default mode runs in order, so it goes wherever its first test goes.\n * @param {Test} test\n */\nfunction leaderOf(test) {\n  return (\n    chainOf(test.parent)\n      .find(({ _parall\
elMode: mode }) => mode === 'serial' || mode === 'default')\n      ?.allTests()[0] ?? test\n  );\n}\n\n/**\n * The projects that these need before or after them. Playwright adds those to every shard by itse\
lf.\n * @param {Suite[]} some\n * @param {Suite[]} all\n */\nfunction neededBy(some, all) {\n  /** @type {Set<Suite>} */\n  const needed = new Set();\n  /** @param {Suite} project */\n  const visit = (project\
) => {\n    const { dependencies, teardown } = project.project();\n    for (const next of all.filter((other) => [...dependencies, teardown].includes(other.title) && !needed.has(other))) {\n      needed.a\
dd(next);\n      visit(next);\n    }\n  };\n  some.forEach(visit);\n  return [...needed];\n}\n\n/**\n * Tells the projects with tests to shard from the set-up projects, and finds those that some planned test n\
eeds.\n * @param {Suite[]} all\n */\nfunction survey(all) {\n  const setUp = neededBy(all, all);\n  const main = all.filter((project) => !setUp.includes(project));\n  const files = filesOf(main);\n  const se\
rved = filesOf(\n    neededBy(\n      main.filter((project) => filesOf([project]).some(isPlanned)),\n      all,\n    ),\n  ).filter((file) => !files.includes(file));\n  return {\n    main,\n    files,\n    ser\
ved,\n    unserved: filesOf(setUp).filter((file) => !files.includes(file) && !served.includes(file)),\n  };\n}\n\n/**\n * Puts a project's files in the plan's order, and returns the tests that are not for t\
his shard.\n * @param {Suite} project\n */\nfunction unwantedIn(project) {\n  const tests = project.allTests();\n  for (const file of filesOf([project]).filter(shard.partOf))\n    shard.noteNames(file, test\
s.filter((test) => fileOf(test) === file).map(nameOf));\n  const unwanted = tests.filter((test) => !shard.wants(fileOf(test), nameOf(leaderOf(test))));\n  const own = shard.own(project._entries ?? [], (\
entry) => entry.location.file);\n  project._entries?.sort((a, b) => own.indexOf(a) - own.indexOf(b));\n  return unwanted;\n}\n\n/**\n * Releases without preprocess: the same step, at the moment when a proje\
ct's tests are added to the run.\n * @param {() => void} onSelected\n */\nfunction preprocessByHand(onSelected) {\n  const file = shard.loaded(/\\/playwright\\/lib\\/common\\/(test|index)\\.js$/) ?? '';\n  cons\
t types = path.join(file, '..', '..', '..', 'types', 'testReporter.d.ts');\n  if (!file || !fs.existsSync(types) || fs.readFileSync(types, 'utf8').includes('preprocess?(')) return;\n  const own = path.j\
oin(file, '..', 'test.js');\n  /** @type {Suite} */\n  const prototype = (fs.existsSync(own) ? require(own).Suite : require(file).test.Suite).prototype;\n  const { _addSuite: addSuite } = prototype;\n  /*\
* @type {(suite: Suite, unwanted: Set<Test>) => boolean} */\n  const prune = (suite, unwanted) => {\n    suite._entries = suite._entries.filter((entry) =>\n      '_entries' in entry ? prune(entry, unwant\
ed) : !unwanted.has(entry),\n    );\n    return suite._entries.length > 0;\n  };\n  prototype._addSuite = function (suite) {\n    addSuite.call(this, suite);\n    if (this._type !== 'root' || !suite._fullPr\
oject || shard.setup.listing) return;\n    announce(filesOf([suite]));\n    onSelected();\n    if (!prune(suite, new Set(unwantedIn(suite)))) this._entries.pop();\n  };\n}\n\nmodule.exports = { isPlanned, su\
rvey, unwantedIn, preprocessByHand };\n"};;const PATTERN="**/*.{spec,test}.{js,jsx,ts,tsx,mjs,cjs,mts,cts}";const playwright_CONFIGS=["ts","js","mts","mjs","cts","cjs"].map(extension=>`playwright.conf\
ig.${extension}`);const SERIAL=/\bdescribe\.serial\b|\bdescribe\.configure\s*\([^)]*\b(serial|default)\b/g;const playwright_plugin={name:"playwright",files:playwright_embedded_FILES,marks:folder=>process.
env.PW_TEST_REPORTER?[]:[{name:"PW_TEST_REPORTER",entry:external_node_path_default().join(folder,"reporter.cjs"),separator:","}],options:folder=>["--pass-with-no-tests",...process.env.PW_TEST_REPORTER?
[`--add-reporter=${external_node_path_default().join(folder,"reporter.cjs")}`]:[]],restores:plugin_marks.sP};const playwright_recognises=(program,args)=>program==="playwright"&&args[0]==="test";const playwright_lister={
title:"Playwright",programs:["@playwright/test/cli.js","playwright/cli.js"],plugin:playwright_plugin,patterns:root=>testDirs(root).map(dir=>(0,runners_files.hG)(root,dir,PATTERN)),configs:playwright_CONFIGS,
patternSettings:/\btestMatch\s*:(?![^\n]*(setup|teardown))/,args:own=>["test","--list","--reporter=null",...own.slice(1)]};function testDirs(root){const source=(0,runners_files.o$)((0,runners_files.FX)(
root,playwright_CONFIGS)??"");const dirs=[...source.matchAll(/\btestDir\s*:\s*(?:(['"])([^'"\n]*)\1\s*[,}\n])?/g)].map(match=>match[2]);return dirs.length>0&&dirs.every(dir=>dir!==void 0)?dirs:["."]}const playwright={
title:"Playwright",signs:/\bplaywright[ /]test\b/,recognises:playwright_recognises,ownSharding:["--shard"],maySelectNothing:["--pass-with-no-tests","--only-changed"],async discover(context){const{userListed,
log}=context;const listed=await listFiles(context,playwright_lister);if(userListed){const setUp=userListed.filter(id2=>listed?.optional.includes(id2));if(setUp.length>0)log.info(`Not sharded, because \
Playwright runs set-up on every shard: ${(0,base_text.XT)(setUp)}.`);return{ids:userListed.filter(id2=>!setUp.includes(id2)),listedBy:"user"}}return listed?{ids:listed.tests,listedBy:"runner"}:guessFiles(
context,playwright_lister)},testArgs(ids2,{root}){const base=(0,base_paths.I)(root)?(0,external_node_fs_.realpathSync)(root):root;return ids2.map(id2=>`/^${(0,base_text.Nt)(external_node_path_default().
resolve(base,id2))}$/`)},units(id2,tests,root){const serial=markedTitles((0,runners_files.o$)(external_node_path_default().resolve(root,id2)),SERIAL);return serial?groupNames(tests,name=>upToTitle(name,
serial," \u203A ")):[]},plugin:playwright_plugin};;const pytest_embedded_FILES={"shardwise_channel.py":'"""The plugin\'s side of protocol.ts, for pytest."""\nimport json\nimport os\nimport uuid\n\n# Taken n\
ow, because the tests may replace the file system or the clock later.\nfrom json import dumps, loads\nfrom os import rename, write\nfrom os.path import exists\nfrom time import sleep, time\n\nHOME = os.path\
.abspath(os.path.join(os.path.dirname(__file__), "..", "..", ".."))\nwith open(os.path.join(HOME, "setup.json"), encoding="utf-8") as source:\n    SETUP = json.load(source)\nJOURNAL = os.open(\n    os.pat\
h.join(HOME, "events", "%d-%s.jsonl" % (time() * 1000, uuid.uuid4())), os.O_WRONLY | os.O_CREAT | os.O_APPEND\n)\n\n\ndef note(**event):\n    if event["type"] == "start":\n        event["at"] = time() * 100\
0\n    write(JOURNAL, (dumps(event) + "\\n").encode())\n\n\ndef remove_marks():\n    """Takes us out of the environment, so that a runner that a test starts is left alone."""\n    for mark in SETUP["marks"]:\
\n        name, entry, separator = mark["name"], mark["entry"], mark["separator"]\n        old = os.environ.get(name, "")\n        rest = old.replace(separator + entry, "").replace(entry + separator, "")\
.replace(entry, "")\n        if rest != old and rest:\n            os.environ[name] = rest\n        elif rest != old:\n            del os.environ[name]\n\n\ndef ask(**message):\n    name = os.path.join(HOME, \
"channel", str(uuid.uuid4()))\n    with open(name + ".tmp", "w", encoding="utf-8") as target:\n        target.write(dumps(message))\n    rename(name + ".tmp", name + ".ask")\n    while not exists(name + "\
.reply"):\n        if not exists(HOME):\n            os._exit(1)\n        sleep(0.005)\n    with open(name + ".reply", encoding="utf-8") as reply:\n        return loads(reply.read())\n\n\ndef note_due(tests):\
\n    """`tests` are pairs of a file and a name."""\n    names = {}\n    for file, name in tests:\n        names.setdefault(file, []).append(name)\n    for file, own in names.items():\n        note(type="du\
e", file=file, names=own)\n',"shardwise_failures.py":`"""What a report of pytest says of a failure."""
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
`,"shardwise_names.py":'"""The file and the name by which Shardwise knows a test, and which tasks have it."""\nimport os\nimport re\n\nimport pytest\n\n\ndef key_of(path):\n    return os.path.normcase(os.path\
.abspath(str(path)))\n\n\ndef file_of(node):\n    return str(getattr(node, "path", None) or node.fspath)\n\n\ndef root_of(config):\n    return str(getattr(config, "rootpath", None) or config.rootdir)\n\n\ndef na\
me_of(test):\n    """The node id after the file, without the group that xdist adds to it."""\n    names = []\n    for node in test.listchain():\n        names = [] if isinstance(node, pytest.File) else na\
mes + [node.name]\n    return "::".join(names)\n\n\ndef value_of(test):\n    """What a numbered parameter such as `case3` stands for."""\n    spec = getattr(test, "callspec", None)\n    numbered = [name for \
name in (spec.params if spec else ()) if re.search(re.escape(name) + r"\\d", spec.id)]\n    return re.sub(r"0x[0-9a-f]+", "", repr([spec.params[name] for name in sorted(numbered)]))[:200]\n\n\ndef is_part(\
task):\n    return "only" in task or "except" in task\n\n\ndef by_file(tasks):\n    return {task["file"]: dict(task, names=set(task.get("only", task.get("except", ())))) for task in tasks}\n\n\ndef places_in(\
tests, lists):\n    """For each list of tasks, the places of the tests that it has."""\n    having = {}\n    for at, tasks in enumerate(lists):\n        for file, task in tasks.items():\n            having\
.setdefault(file, []).append((at, task))\n    places = [[] for _ in lists]\n    for place, test in enumerate(tests):\n        for at, task in having.get(file_of(test), ()):\n            if (name_of(test) \
in task["names"]) == ("only" in task):\n                places[at].append(place)\n    return places\n\n\ndef dependencies_of(test):\n    """What pytest-dependency wants to have passed in other files. Withou\
t it, it skips the test and pytest passes."""\n    marks = [mark.kwargs for mark in test.iter_markers("dependency")]\n    return [name for mark in marks if mark.get("scope") in ("session", "package") fo\
r name in mark.get("depends") or ()]\n',"shardwise_pytest.py":`"""Narrows pytest to this shard. Under xdist it runs in the controller, which collects nothing, and in every worker."""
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
`,"shardwise_queue.py":'"""Under a queue pytest has collected every file, and runs only the tests that the shard claims."""\nimport json\nimport os\nfrom collections import deque\n\nimport pytest\nfrom shar\
dwise_channel import HOME, ask, note_due\n\n\nclass Batches:\n    """`batches` has, for each batch, its tests as `[place among the collected, file, name]`."""\n\n    def __init__(self, batches):\n        sel\
f.batches = batches\n        self.asked = 0\n        self.is_empty = False\n\n    def claim(self):\n        """The places of the next batch that has any tests."""\n        while not self.is_empty:\n         \
   numbers = ask(after=self.asked)["batches"]\n            self.asked += 1\n            self.is_empty = not numbers\n            tests = [test for number in numbers if number < len(self.batches) for test\
 in self.batches[number]]\n            note_due([(file, name) for _, file, name in tests])\n            if tests:\n                return [place for place, _, _ in tests]\n        return []\n\n\nclass Upcomi\
ng:\n    """Stands for the test after a batch\'s last. pytest needs it only for the teardown, so only then is it claimed."""\n\n    def __init__(self, find):\n        self._find = find\n\n    def __bool__(se\
lf):\n        return self._find() is not None\n\n    def __getattr__(self, name):\n        return getattr(self._find(), name)\n\n\ndef run_claimed(session, batches):\n    """pytest\'s own loop, over the claime\
d tests."""\n    collected, waiting, ran = session.items, deque(), []\n\n    def upcoming():\n        if not waiting and not (session.shouldfail or session.shouldstop):\n            waiting.extend(collecte\
d[place] for place in batches.claim())\n        return waiting[0] if waiting else None\n\n    try:\n        while upcoming() is not None:\n            ran.append(waiting.popleft())\n            session.conf\
ig.hook.pytest_runtest_protocol(item=ran[-1], nextitem=waiting[0] if waiting else Upcoming(upcoming))\n            if session.shouldfail:\n                raise session.Failed(session.shouldfail)\n      \
      if session.shouldstop:\n                raise session.Interrupted(session.shouldstop)\n    finally:\n        session.items = ran + list(waiting)\n        own = set(session.items)\n        others = [t\
est for test in collected if test not in own]\n        if others:\n            session.config.hook.pytest_deselected(items=others)\n\n\nclass Loop:\n    """Takes the place of pytest\'s own loop under a queue\
. `Shard` already wraps that hook, and so cannot have it."""\n\n    def __init__(self, shard):\n        self.shard = shard\n\n    @pytest.hookimpl(tryfirst=True)\n    def pytest_runtestloop(self, session):\n\
        option = session.config.option\n        has_errors = session.testsfailed and not option.continue_on_collection_errors\n        if not self.shard.batches or hasattr(session.config, "workerinput")\
 or has_errors or option.collectonly:\n            return None\n        run_claimed(session, Batches(self.shard.tests_by_batch(session.items)))\n        return True\n\n\ndef file_for(worker):\n    return os.\
path.join(HOME, "batches-%s-%s.json" % (worker["testrunuid"], worker["workerid"]))\n\n\ndef tell_controller(config, batches):\n    with open(file_for(config.workerinput), "w", encoding="utf-8") as target:\
\n        json.dump(batches, target)\n\n\ndef claiming_scheduler(config, log, displaced):\n    """xdist\'s controller feeds the workers from the claimed batches. What its own scheduler keeps together stays \
so."""\n    from xdist.scheduler import LoadScheduling\n\n    if config.getvalue("dist") == "each":\n        raise pytest.UsageError("--dist each runs every test on every worker, which a queue cannot do. \
Turn queue off.")\n    scope_of = getattr(displaced, "_split_scope", None)\n\n    class Claiming(LoadScheduling):\n        batches = None\n\n        def schedule(self):\n            if self.collection is Non\
e:\n                if not self._check_nodes_have_same_collection():\n                    self.log("**Different tests collected, aborting run**")\n                    return\n                node, self.co\
llection = next(iter(self.node2collection.items()))\n                with open(file_for(node.workerinput), encoding="utf-8") as source:\n                    self.batches = Batches(json.load(source))\n   \
         # A worker starts a test only once it has the next too.\n            for least in (1, 2):\n                for node in self.nodes:\n                    self.fill(node, least)\n\n        def check_\
schedule(self, node, duration=0):\n            self.fill(node, 2)\n\n        def fill(self, node, least):\n            while self.batches and node in self.node2collection and not node.shutting_down and le\
n(self.node2pending[node]) < least:\n                if not self.pending and not config.pluginmanager.getplugin("dsession").shouldstop:\n                    self.pending[:] = self.in_scopes(self.batches\
.claim())\n                if not self.pending:\n                    node.shutdown()\n                    return\n                self._send_tests(node, self.first_scope())\n\n        def scope_at(self, pla\
ce):\n            return scope_of(self.collection[place]) if scope_of else place\n\n        def in_scopes(self, places):\n            scopes = {}\n            for place in places:\n                scopes.se\
tdefault(self.scope_at(place), []).append(place)\n            return [place for scope in scopes.values() for place in scope]\n\n        def first_scope(self):\n            scope, size = self.scope_at(self\
.pending[0]), 1\n            while size < len(self.pending) and self.scope_at(self.pending[size]) == scope:\n                size += 1\n            return size\n\n    return Claiming(config, log)\n',"\
sitecustomize.py":'"""Python loads this at start-up. tox, nox and the like start pytest in an environment of their own making, and this\nputs our entries back into it. Once pytest has taken them out of\
 its own, there are none left to put back."""\nimport atexit\nimport os\nimport sys\n\nFOLDER = os.path.dirname(os.path.abspath(__file__))\n\n\ndef read_setup():\n    import json\n\n    with open(os.path.join(FO\
LDER, "..", "..", "..", "setup.json"), encoding="utf-8") as source:\n        return json.load(source)\n\n\ndef keep_marks(marks):\n    import subprocess\n\n    plugins = [name for name in os.environ.get("PYT\
EST_PLUGINS", "").split(",") if name]\n    if "shardwise_pytest" not in plugins:\n        os.environ["PYTEST_PLUGINS"] = ",".join(plugins + ["shardwise_pytest"])\n    start = subprocess.Popen.__init__\n\n \
   def with_marks(env):\n        env = dict(env)\n        ours = [mark for mark in marks if mark["name"] != "PATH" and mark["entry"] in os.environ.get(mark["name"], "")]\n        for mark in ours:\n      \
      old = env.get(mark["name"], "")\n            if mark["entry"] not in old:\n                keeps_default = mark["name"] == "PHP_INI_SCAN_DIR"\n                env[mark["name"]] = (old + mark["separ\
ator"] if old or keeps_default else "") + mark["entry"]\n        if ours and "PYTHONHASHSEED" in os.environ:\n            env["PYTHONHASHSEED"] = os.environ["PYTHONHASHSEED"]\n        return env\n\n    def\
 start_with_marks(self, *args, **options):\n        if options.get("env") is not None and all(isinstance(name, str) for name in options["env"]):\n            options["env"] = with_marks(options["env"])\n\
        start(self, *args, **options)\n\n    subprocess.Popen.__init__ = start_with_marks\n\n\ndef note_other_runner(pattern):\n    import re\n\n    spec = getattr(sys.modules.get("__main__"), "__spec__", Non\
e)\n    name = spec.name.split(".")[0] if spec else os.path.basename("".join(sys.argv[:1]))\n    if re.search(pattern, name) and FOLDER in os.environ.get("PYTHONPATH", ""):\n        from shardwise_channe\
l import note\n\n        note(type="other", name=name)\n\n\ndef load_the_hidden_one():\n    import importlib.machinery\n    import importlib.util\n\n    others = [folder for folder in sys.path if os.path.abspa\
th(folder) != FOLDER]\n    spec = importlib.machinery.PathFinder.find_spec("sitecustomize", others)\n    if spec:\n        sys.modules["sitecustomize"] = importlib.util.module_from_spec(spec)\n        spe\
c.loader.exec_module(sys.modules["sitecustomize"])\n\n\nif sys.version_info >= (3, 6):\n    SETUP = read_setup()\n    keep_marks(SETUP["marks"])\n    atexit.register(note_other_runner, SETUP["otherRunners"]\
)\n    load_the_hidden_one()\n'};var smol_toml_dist=__webpack_require__(3292);var shell_text=__webpack_require__(23175);;const settings_CONFIGS=["pytest.toml",".pytest.toml","pytest.ini",".pytest.ini",
"pyproject.toml","tox.ini","setup.cfg"];const INI_SECTION=/^\[(?:tool:)?pytest\][^\n]*\n((?:(?!\[)[^\n]*\n?)*)/m;const settings_TAKES_VALUE=/^(-[kmcponWr]|--(?!(verbose|quiet|exitfirst|lf|ff|nf|sw|pdb|strict.*|no-.*|disable-.*|doctest-modules|cov-(branch|append)|showlocals|forked|(reuse|create)-db)$)[^=]+)$/;
const COLLECTING=/doctest|collect|norecursedirs|--(ignore|pyargs|override-ini|rootdir|nb)|(^|\s)-o/;function wordsOf(value){return typeof value==="string"?(0,shell_text.B_)(value).flat():(0,fields.c3)(
value).map(String)}function tomlSettings(text){try{const document=(0,smol_toml_dist.qg)(text);const table=document.pytest??(0,fields.Pf)(document.tool).pytest;return table===void 0?void 0:name=>wordsOf(
(0,fields.Pf)((0,fields.Pf)(table).ini_options??table)[name])}catch{return void 0}}function iniSettings(text){const section=INI_SECTION.exec(text)?.[1]?.replace(/(^|\s)[#;].*/g,"");if(section===void 0)
return void 0;return name=>wordsOf(new RegExp(`^${name}[ \\t]*[=:](.*(?:\\n[ \\t]+.*)*)`,"m").exec(section)?.[1])}function patterns(root,args){const settings=[...(0,command_args.sm)(args,"-c","--confi\
g-file"),...settings_CONFIGS].map(file=>(file.endsWith(".toml")?tomlSettings:iniSettings)((0,runners_files.o$)(external_node_path_default().resolve(root,file)))).find(found=>found!==void 0);const configured=settings?.(
"python_files")??[];const names=configured.length>0?configured:["test_*.py","*_test.py"];const exists=place=>(0,base_paths.I)(external_node_path_default().resolve(root,place))!==void 0;const named=(0,
command_args.sj)(args,settings_TAKES_VALUE).paths.map(given=>given.split("::")[0]??given);const testPaths=(settings?.("testpaths")??[]).filter(place=>exists(place)||place.includes("*"));const places=[
named.filter(exists),testPaths,["."]].find(list=>list.length>0)??[];return places.flatMap(place=>{if((0,base_paths.I)(external_node_path_default().resolve(root,place))==="file")return[(0,runners_files.
hG)(root,place,"").slice(0,-1)];return names.map(name=>exists(place)?(0,runners_files.hG)(root,place,`**/${name}`):`${place}/**/${name}`)})}function changesCollection(root,args,conftests){const files=[
...(0,command_args.sm)(args,"-c","--config-file"),...settings_CONFIGS,...conftests];const texts=[...args,process.env.PYTEST_ADDOPTS??"",...files.map(file=>(0,runners_files.o$)(external_node_path_default().
resolve(root,file)))];return texts.some(text=>COLLECTING.test(text))};const pytest_ORDERED=/\bmark\.(dependency|depends|incremental|order|run|serial|xdist_group)\b/;const pytest_plugin={name:"pytest",
files:pytest_embedded_FILES,marks:folder=>[(0,plugin_marks.D2)("PYTHONPATH",folder),{name:"PYTEST_PLUGINS",entry:"shardwise_pytest",separator:","}],isFragile:true,barrier:{pattern:/\bpython[\d.]*\}?( -\w+)* -[a-zB]*[IE]/,
wayOut:"Python's -I and -E hide the plugin from it: use -s, or -sP from Python 3.11, in their place."},options:()=>["-p","shardwise_pytest"],namesTests:()=>false,restores:{variable:"PYTHONPATH",programs:[
"pytest","py.test","python","python3","coverage"]}};async function discover(context){const{root,userListed,command,isOpen,glob,log}=context;if(userListed)return{ids:[...userListed],listedBy:"user"};const guessed=(await glob(
patterns(root,(0,command_args.TD)(command)))).filter(id2=>id2.endsWith(".py"));if(isOpen&&guessed.length>0&&!changesCollection(root,(0,command_args.TD)(command),await(0,runners_files.hT)(root,["**/con\
ftest.py"])))return{ids:guessed,listedBy:"defaults"};const head=command?command.head.slice(-1):["pytest"];const python=command?.head.find(word=>/^(python[\d.]*|py|pypy[\d.]*)$/.test((0,runners_files.oQ)(
word)));const words=[...python===void 0?head:[python,"-m","pytest"],...(0,command_args.TD)(command),"--collect-only"];const listed=await askRunner(context,pytest_plugin,words);if(command&&typeof listed!==
"string")return{ids:listed.tests,listedBy:"runner"};if(command&&typeof listed==="string")log.info(`pytest could not list its tests (${listed}), so its settings are read instead.`);return{ids:[...guessed,
...typeof listed==="string"?[]:listed.tests],listedBy:"defaults"}}const pytest_recognises=program=>/^py\.?test(-\d[\d.]*)?$/.test(program);const pytest={title:"pytest",signs:/\bpy\.?test\b/,recognises:pytest_recognises,
ownSharding:["--splits","--num-shards","--shard-id","--test-group-count"],discover,testArgs(ids2,{allIds}){const isCut=id2=>id2.split("::")[0]?.includes("[")??false;const folders=[...new Set(ids2.filter(
isCut).map(id2=>id2.slice(0,id2.lastIndexOf("/",id2.indexOf("["))+1)))];const outermost=folders.filter(folder=>!folders.some(other=>other!==folder&&folder.startsWith(other)));const isInside=id2=>outermost.
some(folder=>id2.startsWith(folder));const own=new Set(ids2);return[...ids2.filter(id2=>!isInside(id2)).map(id2=>id2.startsWith("@")?`./${id2}`:(0,base_text.qx)(id2)),...outermost.map(folder=>(0,base_text.
qx)(folder||".")),...allIds.filter(id2=>isInside(id2)&&!own.has(id2)).map(id2=>`--ignore=${id2}`)]},units:(id2,tests,root)=>pytest_ORDERED.test((0,runners_files.o$)(external_node_path_default().resolve(
root,id2)))?[]:groupNames(tests,name=>name),plugin:pytest_plugin,staysUp:true};;const rspec_embedded_FILES={"shardwise_rspec.rb":`# Loaded with --require. It listens beside the user's formatters, sinc\
e naming one would displace the default.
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
`};;const rspec_TAKES_VALUE=new RegExp("^(-[IrOfoPeEtp]|--(require|options|order|seed|format|out|deprecation-out|pattern|exclude-pattern|example|example-matches|tag|default-path|(failure|error)-exit-c\
ode|drb-port|profile))$");const GENERATED=/(?:^| )(is expected (?:not )?to |example at \.)/;const hookIn=folder=>external_node_path_default().join(folder,"shardwise_rspec.rb").replaceAll(external_node_path_default().
sep,"/");const rspec_plugin={name:"rspec",files:rspec_embedded_FILES,marks:folder=>[{name:"SPEC_OPTS",entry:`--require ${(0,base_text.ZL)(hookIn(folder))}`,separator:" "}],options:(folder,_args,toAdd)=>[
"--require",hookIn(folder),...toAdd.filter(item=>(0,base_paths.I)(item)==="directory")],namesTests:args=>(0,command_args.sj)(args,rspec_TAKES_VALUE).paths.length>0,restores:{variable:"SPEC_OPTS",programs:[
"rspec","ruby","rake","bundle"]}};function rspec_patterns(root,own){const file=external_node_path_default().resolve(root,(0,command_args.sm)(own,"-O","--options").at(-1)??".rspec");const args=[...(0,shell_text.
B_)((0,runners_files.o$)(file).replace(/^\s*#.*/gm,"")).flat(),...own];const globs=(...names)=>(0,command_args.sm)(args,...names).at(-1)?.split(/\s*,\s*(?![^{]*\})/);const named=(0,command_args.sj)(own,
rspec_TAKES_VALUE).paths.map(given=>given.replace(/(:\d+)+$|\[[\d:,]+\]$/,""));const places=named.length>0?named:[(0,command_args.sm)(args,"--default-path").at(-1)??"spec"];const spread=glob=>[...places.
map(place=>(0,runners_files.hG)(root,place,glob)),...glob.startsWith("**")?[]:[glob.replace(/^\.\//,"")]];return[...places.filter(place=>(0,base_paths.I)(external_node_path_default().resolve(root,place))===
"file").map(place=>(0,runners_files.hG)(root,place,"").slice(0,-1)),...(globs("--pattern","-P")??["**/*_spec.rb"]).flatMap(spread),...(globs("--exclude-pattern")??[]).flatMap(spread).map(glob=>`!${glob}`)]}
const rspec_recognises=program=>program==="rspec";const rspec={title:"RSpec",signs:/\brspec\b/i,recognises:rspec_recognises,async discover({root,userListed,command,glob}){if(userListed)return{ids:[...userListed],
listedBy:"user"};const own=(0,command_args.TD)(command);return{ids:await glob(rspec_patterns(root,own)),listedBy:"defaults"}},testArgs:ids2=>ids2.map(base_text.qx),units(id2,tests,root){const source=(0,
runners_files.o$)(external_node_path_default().resolve(root,id2));if(/\border(:|\s*=>)\s*:defined\b/.test(source))return[];return groupNames(tests,name=>{const phrase=GENERATED.exec(name)?.[1];return phrase!==
void 0&&!source.includes(name.slice(name.indexOf(phrase)))?void 0:name})},plugin:rspec_plugin,staysUp:true};;const vitest_embedded_FILES={"own-reporters.cjs":`// Our --reporter displaces those of the \
configuration, or the default ones. This brings them back.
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
`,"probe.cjs":"'use strict';\nconst path = require('node:path');\n\nconst RUNS_NO_TESTS = /^(list|init|bench|--merge-?[rR]eports(=.*)?|--help|-h|--version|-v)$/;\n\n/** @param {import('../../../plugin/runt\
ime/preload.cjs').Lookout} lookout */\nexports.look = ({ entry }) => {\n  if (!/\\/vitest\\/(vitest\\.mjs|dist\\/cli\\.js)$/.test(entry)) return;\n  if (process.argv.slice(2).some((arg, at) => RUNS_NO_TESTS.t\
est(arg) && (at === 0 || arg.startsWith('-')))) return;\n  const reporter = path.join(__dirname, 'reporter.cjs').replaceAll(path.sep, '/');\n  require('../../../plugin/runtime/shared.cjs').addOptions([`\
--reporter=${reporter}`, '--run']);\n};\n","queue.cjs":"// Under a queue Vitest is given every file, and its pool then runs only those that the shard claims.\n'use strict';\nconst shard = require('../..\
/../plugin/runtime/shared.cjs');\n\n/** @typedef {import('./internals.js').Spec} Spec */\n/** @typedef {import('./internals.js').Vitest} Vitest */\n/** @typedef {import('./internals.js').Pools} Pools */\n/\
** @typedef {import('./internals.js').WorkerPool} WorkerPool */\n\n/**\n * From Vitest 4 on, the pool of workers is a variable of a closure, which only the inspector can read.\n * @param {Pools} pools\n * \
@returns {WorkerPool | undefined}\n */\nfunction workerPoolOf(pools) {\n  if (!process.features.inspector) return undefined;\n  const session = new (require('node:inspector').Session)();\n  /** @type {(met\
hod: string, params: object) => import('./internals.js').Inspected} A session in this thread answers at once. */\n  const post = (method, params) => {\n    let answer = {};\n    session.post(method, para\
ms, (_, result) => (answer = result ?? {}));\n    return answer;\n  };\n  /** @type {(objectId: string | undefined, name: string) => string | undefined} */\n  const field = (objectId, name) => {\n    const\
 { result, internalProperties = [] } = post('Runtime.getProperties', { objectId, ownProperties: true });\n    return [result ?? [], internalProperties].flat().find((one) => one.name === name)?.value?.o\
bjectId;\n  };\n  /** @type {{ close: unknown, found?: WorkerPool }} */\n  const box = { close: pools.close };\n  Reflect.set(globalThis, 'shardwiseBox', box);\n  session.connect();\n  const [{ objectId } =\
 {}] = [post('Runtime.evaluate', { expression: 'shardwiseBox.close' }).result ?? []].flat();\n  const pool = field(field(field(objectId, '[[Scopes]]'), '0'), 'pool');\n  post('Runtime.callFunctionOn', {\
 objectId: pool, functionDeclaration: 'function () { shardwiseBox.found = this; }' });\n  session.disconnect();\n  Reflect.deleteProperty(globalThis, 'shardwiseBox');\n  return typeof box.found?.setMaxWo\
rkers === 'function' ? box.found : undefined;\n}\n\n/**\n * Lets one batch begin while the last files of another still run. Returns a function that waits for a free worker.\n * @param {WorkerPool} pool\n */\
\nfunction overlapping(pool) {\n  const { run, setMaxWorkers } = pool;\n  let [busy, started, wake] = [0, 0, () => {}];\n  // Vitest would number its workers anew for each batch, and so give two of them o\
ne number.\n  pool.setMaxWorkers = (most) => void (busy === 0 && setMaxWorkers.call(pool, most));\n  pool.run = async (task, ...rest) => {\n    task.context.workerId = started++;\n    busy++;\n    try {\n  \
    return await run.call(pool, task, ...rest);\n    } finally {\n      busy--;\n      if (busy < pool.maxWorkers) wake();\n    }\n  };\n  return () => new Promise((resolve) => (wake = () => resolve(undefin\
ed)));\n}\n\n/**\n * Whether Vitest would let any two of these files run side by side.\n * @param {Spec[]} specs\n */\nfunction areOneGroup(specs) {\n  const groups = specs.map(({ project, pool }) => {\n    co\
nst { maxWorkers, sequence } = project?.config ?? {};\n    return pool === 'browser' || pool === 'typescript' || maxWorkers === 1\n      ? undefined\n      : `${maxWorkers} ${sequence?.groupOrder}`;\n  })\
;\n  return groups.every((group) => group !== undefined && group === groups[0]);\n}\n\n/**\n * @param {Vitest} vitest\n * @param {Pools} pools\n * @param {(specs: Spec[]) => Spec[]} pick Gives those of the c\
urrent batch.\n */\nfunction claiming(vitest, pools, pick) {\n  const { runTests } = pools;\n  pools.runTests = async (specs, ...rest) => {\n    const pool = areOneGroup(specs) ? workerPoolOf(pools) : unde\
fined;\n    const freeWorker = pool && overlapping(pool);\n    /** @type {Promise<unknown>[]} */\n    const runs = [];\n    const started = new Set();\n    while (!vitest.isCancelling && (await shard.nextB\
atch())) {\n      // The two parts of a file have one place in Vitest's state.\n      if (specs.some((spec) => started.has(spec) && shard.isOwn(spec.moduleId ?? spec[1])))\n        await Promise.allSettl\
ed(runs);\n      const batch = vitest.isCancelling ? [] : pick(specs);\n      if (batch.length === 0) continue;\n      for (const spec of batch) started.add(spec);\n      runs.push(runTests.call(pools, ba\
tch, ...rest));\n      await Promise.race([Promise.allSettled(runs.slice(-1)), ...(freeWorker ? [freeWorker()] : [])]);\n    }\n    await Promise.allSettled(runs);\n    await Promise.all(runs);\n  };\n  ret\
urn pools;\n}\n\n/**\n * @param {Vitest} vitest\n * @param {(specs: Spec[]) => Spec[]} pick\n */\nexports.runClaimed = (vitest, pick) => {\n  let pools = vitest.pool && claiming(vitest, vitest.pool, pick);\n  \
Object.defineProperty(vitest, 'pool', {\n    get: () => pools,\n    set(/** @type {Pools | undefined} */ made) {\n      pools = made && claiming(vitest, made, pick);\n    },\n  });\n};\n","reporter.cj\
s":"// A reporter is the only code that Vitest's command line can add, and it is handed the Vitest instance.\n'use strict';\nconst fs = require('node:fs');\nconst path = require('node:path');\nconst shard\
 = require('../../../plugin/runtime/shared.cjs');\nconst { restoreReporters } = require('./own-reporters.cjs');\nconst { runClaimed } = require('./queue.cjs');\n\n/** @typedef {import('./internals.js').Sp\
ec} Spec */\n/** @typedef {import('./internals.js').VitestTask} Task */\n/** @typedef {import('./internals.js').Vitest} Vitest */\n\n/** Vitest transforms a set-up file only outside node_modules. */\nconst\
 SKIPPER = `${__dirname.slice(0, __dirname.lastIndexOf('node_modules'))}skip-${process.pid}.mjs`.replaceAll(\n  '\\\\',\n  '/',\n);\n/** @type {Record<string, object>} */\nconst skipped = {};\n\n/** @type {Wea\
kMap<Spec, RegExp | undefined>} What a file had before any part of it was chosen. */\nconst usersPatterns = new WeakMap();\n\n/** @param {Spec} spec */\nconst fileOf = (spec) => spec.moduleId ?? spec[1];\n\
\n/**\n * @param {Vitest} vitest\n * @param {Spec} spec\n */\nfunction narrow(vitest, spec) {\n  shard.note({ type: 'due', file: fileOf(spec) });\n  const part = shard.partOf(fileOf(spec));\n  if (!part) retu\
rn spec;\n  const project = spec.project?.workspaceProject ?? spec.project ?? spec[0];\n  if (!usersPatterns.has(spec)) usersPatterns.set(spec, spec.testNamePattern);\n  const users = usersPatterns.get(s\
pec) ?? vitest.config.testNamePattern ?? project.config.testNamePattern;\n  if (Object.hasOwn(spec, 'testNamePattern')) {\n    // Vitest 4 joins the levels of a name with a space, and 5 with \" > \".\n    \
const pattern = shard.patternOf(part, users?.source, (name) => name.replaceAll(' > ', ' (?:> )?'));\n    spec.testNamePattern = new RegExp(pattern, users?.flags.replace(/[gym]/g, ''));\n  } else {\n    s\
kipped[fileOf(spec)] = part;\n    fs.copyFileSync(path.join(__dirname, 'skipper.mjs'), SKIPPER);\n    fs.writeFileSync(`${SKIPPER}.json`, JSON.stringify(skipped));\n    if (!project.config.setupFiles.inc\
ludes(SKIPPER)) project.config.setupFiles.push(SKIPPER);\n  }\n  return spec;\n}\n\nlet hasBailed = () => false;\n\n/**\n * Gives the tests of a file's earlier part their results back, since Vitest keeps only\
 a file's last run.\n * @param {Task} earlier\n * @param {Task} later\n */\nfunction keepResults(earlier, later) {\n  later.tasks?.forEach((task, at) => earlier.tasks?.[at]?.name === task.name && keepResul\
ts(earlier.tasks[at], task));\n  const hasRun = (/** @type {Task} */ { result }) => result?.state === 'pass' || result?.state === 'fail';\n  if (earlier.result?.state === 'fail' || (hasRun(earlier) && !\
hasRun(later)))\n    Object.assign(later, { mode: earlier.mode, result: earlier.result });\n}\n\n/**\n * Notes the tests in a file or block, and returns their names.\n * @param {string} file\n * @param {Task\
} task\n * @param {string[]} titles\n * @returns {string[]}\n */\nfunction recordTask(file, task, titles) {\n  const message = shard.textOf(task.result?.errors?.[0]);\n  if (task.tasks) {\n    if (message) s\
hard.note({ type: 'error', file, message });\n    return task.tasks.flatMap((child) => recordTask(file, child, [...titles, child.name]));\n  }\n  const { state, duration = 0, retryCount = 0 } = task.resu\
lt ?? {};\n  const outcome = state === 'pass' ? 'passed' : state === 'fail' ? 'failed' : 'skipped';\n  const name = titles.join(' > ');\n  // Once it bails, Vitest calls the tests skipped that it did not\
 get to.\n  if (outcome === 'skipped' && hasBailed()) shard.note({ type: 'due', file, names: [name] });\n  else\n    shard.note({\n      type: 'test',\n      file,\n      name,\n      seconds: duration / 100\
0,\n      outcome,\n      message,\n      flaky: retryCount > 0 ? message : undefined,\n    });\n  return [name];\n}\n\nmodule.exports = class {\n  /** @type {Map<string, Task>} The last run of each file. */\n \
 recorded = new Map();\n\n  /** @param {Vitest} vitest */\n  async onInit(vitest) {\n    if (vitest.config.shard) shard.refuseSharding('Vitest');\n    hasBailed = () => vitest.isCancelling;\n    /** @param \
{Spec[]} specs */\n    const pick = (specs) => {\n      // Before Vitest 3 nothing tells of a file's end, and the queue must see failures as they happen.\n      if (!vitest.specifications) this.recordAll\
(vitest.state.getFiles());\n      return shard.own(specs, fileOf).map((spec) => narrow(vitest, spec));\n    };\n    /** @type {(find: Vitest['filterTestsBySource']) => Vitest['filterTestsBySource']} */\n \
   const narrowing =\n      (find) =>\n      async (...args) => {\n        const all = await find(...args);\n        const { batches } = shard.announce('vitest', all.map(fileOf));\n        const own = batc\
hes ? shard.own(all, fileOf) : pick(all);\n        if (batches) runClaimed(vitest, pick);\n        if (own.length === 0) shard.note({ type: 'done' });\n        // Vitest takes an empty list for a mistake\
, but here the files are on other shards.\n        if (own.length === 0 && all.length > 0) process.exit(0);\n        return own;\n      };\n    const { specifications } = vitest;\n    if (specifications)\n \
     specifications.getRelevantTestSpecifications = narrowing(\n        specifications.getRelevantTestSpecifications.bind(specifications),\n      );\n    else vitest.filterTestsBySource = narrowing(vites\
t.filterTestsBySource.bind(vitest));\n    const { sequence } = vitest.config;\n    if (sequence.sequencer.name === 'BaseSequencer' && !shard.setup.watching) {\n      sequence.sequencer = class extends se\
quence.sequencer {\n        /** @param {Spec[]} specs */\n        async sort(specs) {\n          return shard.own(specs, fileOf);\n        }\n      };\n    }\n    if (!shard.setup.listing) await restoreRepor\
ters(vitest);\n  }\n\n  /** @param {{ moduleId: string }} module */\n  onTestModuleQueued(module) {\n    shard.note({ type: 'start', file: module.moduleId });\n  }\n\n  /** @param {{ task: Task }} module */\n \
 onTestModuleEnd({ task }) {\n    const earlier = this.recorded.get(task.id);\n    // A file that was cancelled before it had loaded has not run, though Vitest calls it skipped.\n    if (earlier === task\
 || (task.result?.state === 'skip' && !task.tasks?.length && hasBailed())) return;\n    this.recorded.set(task.id, task);\n    shard.noteNames(task.filepath, recordTask(task.filepath, task, []));\n    co\
nst phases = [\n      task.prepareDuration,\n      task.environmentLoad,\n      task.setupDuration,\n      task.collectDuration,\n      task.result?.duration,\n    ];\n    shard.note({\n      type: 'end',\n   \
   file: task.filepath,\n      seconds: phases.map((ms) => ms ?? 0).reduce((sum, ms) => sum + ms) / 1000,\n    });\n    if (earlier) keepResults(earlier, task);\n  }\n\n  /** @param {Task[]} files */\n  reco\
rdAll(files) {\n    for (const task of files) if (task.result) this.onTestModuleEnd({ task });\n  }\n\n  /**\n   * @param {unknown} _\n   * @param {readonly unknown[]} [unhandled]\n   */\n  onTestRunEnd(_, un\
handled = []) {\n    for (const error of unhandled) shard.note({ type: 'outside', message: shard.textOf(error) });\n    shard.note({ type: 'done' });\n  }\n\n  /**\n   * Before Vitest 3 this is the only wor\
d of results.\n   * @param {Task[]} files\n   * @param {readonly unknown[]} [unhandled]\n   */\n  onFinished(files = [], unhandled) {\n    this.recordAll(files);\n    this.onTestRunEnd(files, unhandled);\n  \
}\n};\n","skipper.mjs":"// Before 4.1 a file cannot have a name pattern of its own, so this set-up file skips the tests of other parts.\nimport { readFileSync } from 'node:fs';\nimport { fileURLToPath }\
 from 'node:url';\nimport { beforeAll } from 'vitest';\n\n/** @typedef {import('./internals.js').VitestTask} Task */\n\n/** @type {Record<string, { only?: string[], except?: string[] }>} */\nconst parts = J\
SON.parse(readFileSync(`${fileURLToPath(import.meta.url)}.json`, 'utf8'));\n\nbeforeAll((context) => {\n  const file = /** @type {Task} */ (/** @type {unknown} */ (context));\n  const part = parts[file.fi\
lepath];\n  if (!part) return;\n  const names = new Set(part.only ?? part.except);\n  /** @type {(task: Task, titles: string[]) => boolean} */\n  const visit = (task, titles) => {\n    const runs = task.ta\
sks\n      ? task.tasks.map((child) => visit(child, [...titles, child.name])).includes(true)\n      : names.has(titles.join(' > ')) === (part.only !== undefined);\n    if (!runs && task !== file) task.mo\
de = 'skip';\n    return runs;\n  };\n  visit(file, []);\n});\n"};;const vitest_plugin={name:"vitest",files:vitest_embedded_FILES,options:(folder,args)=>[`--reporter=${external_node_path_default().join(
folder,"reporter.cjs").replaceAll(external_node_path_default().sep,"/")}`,...(0,command_args.Kz)(args,"--run")?[]:["--run"]],restores:plugin_marks.sP};const vitest_recognises=program=>program==="vites\
t";const vitest_lister={title:"Vitest",programs:["vitest/vitest.mjs"],plugin:vitest_plugin,patterns:()=>["**/*.{test,spec}.{js,jsx,ts,tsx,mjs,cjs,mts,cts}"],configs:["{vite,vitest}.config.*"],patternSettings:/\bincludeSource\b|\btest\s*:\s*\{[^{}]*\binclude\s*:(?![^\]]*(test|spec)\}?\.)/};
const vitest={title:"Vitest",signs:/\bvitest\b/,recognises:vitest_recognises,ownSharding:["--shard"],maySelectNothing:["--passWithNoTests","--pass-with-no-tests","--changed"],discover:context=>discoverFiles(
context,vitest_lister),testArgs(ids2,{allIds}){const own=new Set(ids2);const filters=ids2.map(id2=>id2.toLowerCase());const collides=id2=>!own.has(id2)&&filters.some(filter=>id2.toLowerCase().includes(
filter));const literal=id2=>id2.replace(/[\\*?[\](){}!+@|]/g,"\\$&");return[...ids2.map(base_text.qx),...allIds.filter(collides).map(id2=>`--exclude=${literal(id2)}`)]},units(id2,tests,root){const source=(0,
runners_files.o$)(external_node_path_default().resolve(root,id2));const serial=markedTitles(source,/\bdescribe\.sequential\b/g);if(!serial)return[];return groupNames(tests,name=>upToTitle(name,serial,
" > ").replace(/[\s>]/g,"").toUpperCase())},plugin:vitest_plugin,staysUp:true};;const REGISTRY={jest,vitest,mocha,playwright,node,cypress,pytest,rspec,minitest,go,phpunit,maven,gradle,sbt};const ADAPTERS=REGISTRY}),
83065:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{R4:()=>errorsIn,XL:()=>eventsOf,Un:()=>itemsIn,v6:()=>leftTestsUnrun,ww:()=>messagesIn,
_0:()=>openJournal,a0:()=>readJournal,rZ:()=>readJournals});var external_node_crypto_=__webpack_require__(77598);var external_node_fs_=__webpack_require__(73024);var external_node_path_=__webpack_require__(
76760);var external_node_path_default=__webpack_require__.n(external_node_path_);var external_node_util_=__webpack_require__(57975);var dist=__webpack_require__(77934);var numbers=__webpack_require__(
92399);var paths=__webpack_require__(75997);var places=__webpack_require__(85265);var results=__webpack_require__(13111);var files=__webpack_require__(48928);var lists=__webpack_require__(70680);var go_retries=__webpack_require__(
6711);;function withRetriesFolded(events){if(!events.some(event=>event.type==="try"&&event.only!==void 0))return events;const kept=[];const all=new Map;const running=new Map;for(const event of events){
if(event.type==="try"){const{file:file2,settings,only=""}=event;const series=all.get(settings+file2)??{open:new go_retries._$,failures:new Map};all.set(settings+file2,series);const isRetry=series.open.
hasFailedBefore(only);running.set(file2,{series,isRetry});if(!isRetry)series.open.add(event.failed);else if(series.open.retry(only,event))markFlaky(kept,series.failures.get(only)??[]);continue}const run=event.
type==="test"?running.get(event.file):void 0;if(run&&event.type==="test"){const isCounted=run.series.failures.get(event.name)?.some(at=>isFailure(kept[at]));if(run.isRetry&&(event.outcome!=="failed"||
isCounted))continue;if(event.outcome==="failed")(0,lists.B)(run.series.failures,event.name,kept.length)}kept.push(event)}return kept}function isFailure(event){return event?.type==="test"&&event.outcome===
"failed"}function markFlaky(events,places2){for(const at of places2){const event=events[at];if(isFailure(event))events[at]={...event,outcome:"passed",flaky:event.message??""}}};const LONGEST_MESSAGE=2e3;
const MOST_ERRORS=50;const seconds=dist.NpB(dist.FsL(dist.aig(),dist.E2x(),dist.Wwf(0)),0);const line=dist.NpB(dist.lqM(dist.FsL(dist.aig(),dist.ndf(),dist.Wwf(1))),void 0);const[file,texts]=[dist.YjP(),
dist.YOg(dist.YjP())];const EVENT=dist.Oxt("type",[dist.Ikc({type:dist.euz("announced"),files:texts,optional:dist.lqM(texts)}),dist.Ikc({type:dist.KIO(["done","unread"])}),dist.Ikc({type:dist.euz("oth\
er"),name:dist.YjP()}),dist.Ikc({type:dist.KIO(["info","warning","refusal","failure"]),message:dist.YjP()}),dist.Ikc({type:dist.euz("start"),file,at:dist.lqM(dist.aig())}),dist.Ikc({type:dist.euz("end"),
file,seconds,cached:dist.lqM(dist.zMY())}),dist.Ikc({type:dist.euz("error"),file,message:dist.YjP()}),dist.Ikc({type:dist.euz("due"),file,names:dist.lqM(texts)}),dist.Ikc({type:dist.euz("outside"),message:dist.
YjP(),file:dist.lqM(file),name:dist.lqM(dist.YjP()),line}),dist.Ikc({type:dist.euz("unrun"),file}),dist.Ikc({type:dist.euz("try"),file,settings:dist.YjP(),only:dist.lqM(dist.YjP()),failed:texts,passed:texts}),
dist.Ikc({type:dist.euz("names"),file,names:texts,values:dist.lqM(texts)}),dist.Ikc({type:dist.euz("test"),file,name:dist.YjP(),seconds,outcome:dist.KIO(["passed","failed","skipped"]),message:dist.cl6(
dist.YjP()),was:dist.lqM(dist.YjP()),flaky:dist.cl6(dist.YjP()),line})]);function readJournals(folder){const names=(0,external_node_fs_.readdirSync)(folder).filter(name=>name.endsWith(".jsonl"));return names.
sort().map(name=>readJournal(external_node_path_default().join(folder,name)))}function readJournal(journal){return(0,files.o$)(journal).split("\n").flatMap(parseEvent)}function parseEvent(text){try{return[
dist.qgA(EVENT,JSON.parse(text))]}catch{return[]}}function openJournal(home){const journal=external_node_path_default().join(home,"events",`${Date.now()}-${(0,external_node_crypto_.randomUUID)()}.json\
l`);return(...events)=>{(0,external_node_fs_.appendFileSync)(journal,events.map(event=>`${JSON.stringify(event)}
`).join(""))}}function messagesIn(events,type){return[...new Set(events.flatMap(event=>event.type===type?[event.message]:[]))]}function eventsOf({seconds:seconds2,outcome,tests,message,unrun},file2){const isUnexplained=!unrun&&
(outcome==="failed"||outcome==="crashed")&&!tests.some(test=>test.outcome==="failed");return[{type:"start",file:file2},...tests.map(test=>({type:"test",file:file2,...test})),...isUnexplained?[{type:"e\
rror",file:file2,message:message??"It failed outside its tests."}]:[],...unrun?[{type:"unrun",file:file2}]:[],{type:"end",file:file2,seconds:seconds2,cached:outcome==="cached"}]}function itemsIn(events,itemOf,stoppedAt){
const items=new Map;for(const event of withRetriesFolded(events)){if(!("file"in event)||event.type==="names"||event.type==="due"||event.type==="outside"||event.type==="try")continue;const id2=itemOf(event.
file);if(id2===void 0)continue;const item=items.get(id2)??{unfinished:0,seconds:0,tests:[]};items.set(id2,item);if(event.type==="start"){item.unfinished++;item.lastStart=event.at}else if(event.type===
"error")item.error??=tidyMessage(event.message);else if(event.type==="unrun")item.unrun=true;else if(event.type==="end"){item.unfinished--;item.seconds+=event.seconds;item.cached||=event.cached}else item.
tests.push(testOf(event))}return[...items].map(([id2,item])=>{const outcome=outcomeOf(item);const message=item.error??(outcome==="crashed"?"The runner stopped before this item finished.":void 0);const total=item.
seconds||(0,numbers.XN)(item.tests,test=>test.seconds);const result={id:id2,seconds:total,outcome,tests:item.tests,...message===void 0?{}:{message}};if(stoppedAt===void 0&&item.unrun&&outcome!=="faile\
d"&&item.error===void 0)return{...result,...results.PC};if(stoppedAt===void 0||item.unfinished<=0||item.lastStart===void 0)return result;return{...result,seconds:item.seconds+Math.max(0,stoppedAt-item.
lastStart)/1e3,unfinished:true}})}function leftTestsUnrun(journals){const unrun=new Set;for(const journal of journals){for(const event of journal)if(event.type==="start")unrun.delete(event.file);for(const event of journal)
if(event.type==="unrun")unrun.add(event.file)}return unrun.size>0}function errorsIn(events,root,itemOf){const errors=events.flatMap(event=>{if(event.type!=="outside"&&(event.type!=="error"||itemOf(event.
file)!==void 0))return[];const{message,file:file2,name,line:line2=(0,places.W)(message,file2)}=event;return[{message:tidyMessage(message),...file2&&{file:(0,paths.TH)(root,file2),line:line2},name}]});
return[...new Map(errors.map(error=>[JSON.stringify(error),error])).values()].slice(0,MOST_ERRORS)}function testOf(event){const{file:file2,name,seconds:seconds2,outcome,message,flaky}=event;const isFlaky=outcome===
"passed"&&typeof flaky==="string";const line2=event.line??(0,places.W)((isFlaky?flaky:message)??void 0,file2);return{name,seconds:seconds2,outcome,...outcome==="failed"&&message&&{message:tidyMessage(
message)},...isFlaky&&{flaky:tidyMessage(flaky)},...(outcome==="failed"||isFlaky)&&line2&&{line:line2}}}function outcomeOf({tests,error,unfinished,unrun,cached}){const ran=tests.some(test=>test.outcome!==
"skipped");if(tests.some(test=>test.outcome==="failed"))return"failed";if(unfinished>0)return"crashed";if(error!==void 0)return ran?"failed":"crashed";if(unrun)return"crashed";return cached?"cached":ran?
"passed":"skipped"}function tidyMessage(message){return(0,external_node_util_.stripVTControlCharacters)(message).trim().slice(0,LONGEST_MESSAGE)}}),70498:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{hh:()=>PLUGIN_FOLDER,yS:()=>folderOf,PV:()=>homeIn,wx:()=>installPlugins});var external_node_fs_=__webpack_require__(73024);var external_node_path_=__webpack_require__(
76760);var external_node_path_default=__webpack_require__.n(external_node_path_);var option_names=__webpack_require__(67277);var last_step=__webpack_require__(49380);;const FILES={"lazy.cjs":"// Runne\
rs hand their whole list of files to a pool at once. This list makes them take one file at a time instead.\n'use strict';\n\n/**\n * Gives the entries of batch after batch, and asks for a batch only when \
the one before is used up.\n * @template T\n * @param {() => Promise<readonly T[] | undefined>} nextBatch\n * @returns {() => Promise<T | undefined>}\n */\nfunction oneByOne(nextBatch) {\n  /** @type {T[] |\
 undefined} */\n  let waiting = [];\n  /** @type {Promise<T | undefined>} */\n  let line = Promise.resolve(undefined);\n  return () =>\n    (line = line.then(async () => {\n      while (waiting?.length === \
0) waiting = (await nextBatch())?.slice();\n      return waiting?.shift();\n    }));\n}\n\n/**\n * A list of `all` entries whose `map` and `reduce` visit just the claimed ones, each once a worker is free fo\
r it.\n * @template T\n * @param {readonly T[]} all\n * @param {number} workers\n * @param {() => Promise<readonly T[] | undefined>} nextBatch\n */\nfunction lazyList(all, workers, nextBatch) {\n  const next\
 = oneByOne(nextBatch);\n  /** @param {(entry: T) => unknown} run */\n  const work = async (run) => {\n    const errors = [];\n    for (let entry; (entry = await next());)\n      errors.push(\n        ...(a\
wait Promise.resolve(run(entry)).then(\n          () => [],\n          (error) => [error],\n        )),\n      );\n    if (errors.length > 0) throw errors[0];\n  };\n  return Object.assign([...all], {\n    ma\
p: (/** @type {(entry: T) => unknown} */ run) => Array.from({ length: workers }, () => work(run)),\n    reduce: (/** @type {(before: unknown, entry: T) => unknown} */ run) =>\n      work((entry) => run(\
Promise.resolve(), entry)),\n  });\n}\n\nmodule.exports = { lazyList };\n","preload.cjs":"// NODE_OPTIONS loads this into every Node process of the command. Each adapter's probe then looks out for its\
 runner.\n'use strict';\nconst fs = require('node:fs');\nconst Module = require('node:module');\nconst { isMainThread } = require('node:worker_threads');\n\n/** @typedef {(module: NodeJS.Module) => void} Li\
stener */\n/** @typedef {{ entry: string, onLoad: (pattern: RegExp, listener: Listener) => void }} Lookout */\n\n/** @type {[RegExp, Listener][]} */\nconst listeners = [];\nconst prototype = /** @type {{ l\
oad: (this: NodeJS.Module, file: string) => void }} */ (\n  /** @type {unknown} */ (Module.prototype)\n);\n\n/** The script that this process runs, behind any link in node_modules/.bin. */\nfunction entryS\
cript() {\n  try {\n    return fs.realpathSync(process.argv[1] ?? '').replaceAll('\\\\', '/');\n  } catch {\n    return '';\n  }\n}\n\n/**\n * A known runner takes this file out of NODE_OPTIONS. So while it is t\
here, no test has started this process.\n * @param {string} entry\n */\nfunction noteOtherRunner(entry) {\n  if (!process.env.NODE_OPTIONS?.includes(JSON.stringify(__filename).slice(1, -1))) return;\n  con\
st { note, setup } = require('./shared.cjs');\n  const name = /.*\\/node_modules\\/(?:@[^/]+\\/)?([^/]+)/.exec(entry)?.[1] ?? '';\n  // node:test loads a reporter when its first test is declared.\n  const b\
uiltIns = /** @type {{ moduleLoadList?: string[] }} */ (process).moduleLoadList ?? [];\n  if (new RegExp(setup.otherRunners).test(name)) note({ type: 'other', name });\n  else if (builtIns.some((one) =>\
 one.includes('test_runner/reporter/')))\n    note({ type: 'other', name: 'node:test without --test' });\n}\n\nif (isMainThread) {\n  /** @type {Lookout} */\n  const lookout = { entry: entryScript(), onLoad\
: (pattern, listener) => void listeners.push([pattern, listener]) };\n  for (const probe of require('./shared.cjs').setup.probes) require(probe).look(lookout);\n  process.on('exit', () => noteOtherRunne\
r(lookout.entry));\n  const { load } = prototype;\n  prototype.load = function (file) {\n    load.call(this, file);\n    for (const [pattern, listener] of listeners) if (pattern.test(file.replaceAll('\\\\',\
 '/'))) listener(this);\n  };\n}\n","shardwise.rb":`# The plugin's side of protocol.ts, for the runners on Ruby. It is loaded late, so that Bundler has chosen its json.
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
`,"shared.cjs":"// The plugin's side of protocol.ts, for the runners on Node.\n'use strict';\nconst path = require('node:path');\n// Taken now, because the tests may replace fs or the clock later.\nconst \
{ existsSync, openSync, readFileSync, renameSync, writeFileSync, writeSync } = require('node:fs');\nconst { setTimeout } = require('node:timers');\nconst { now } = Date;\n\n/** @typedef {import('../protoc\
ol.js').FileTask} FileTask */\n/** @typedef {import('../protocol.js').PluginEvent} PluginEvent */\n/** @typedef {import('../protocol.js').Reply} Reply */\n\nconst HOME = path.join(__dirname, '..', '..');\n\
/** @type {import('../protocol.js').Setup} */\nconst setup = JSON.parse(readFileSync(path.join(HOME, 'setup.json'), 'utf8'));\nconst NAME = `${process.pid}-${Math.random().toString(36).slice(2)}`;\n\n/** \
@type {Map<string | undefined, FileTask & { rank: number, names: Set<string> }>} */\nconst tasks = new Map();\n/** @type {number | undefined} */\nlet journal;\nlet [asked, isFree] = [0, false];\n/** @type \
{FileTask[][] | undefined} Under a queue, the tasks of each batch. */\nlet batches;\nlet [batchesAsked, isFirst] = [0, setup.first];\n/** The files of which this shard may run a part. */\nconst split = ne\
w Set();\n\n/** @param {PluginEvent} event */\nfunction note(event) {\n  if (isFree) return;\n  journal ??= openSync(path.join(HOME, 'events', `${now()}-${NAME}.jsonl`), 'a');\n  writeSync(journal, `${JSON.\
stringify(event.type === 'start' ? { at: now(), ...event } : event)}\\n`);\n}\n\n/** Takes us out of the environment, so that workers and any runner that a test starts are left alone. */\nfunction removeMa\
rks() {\n  for (const { name, entry, separator } of setup.marks) {\n    const old = process.env[name] ?? '';\n    const rest = [separator + entry, entry + separator, entry].reduce((value, form) => value.\
split(form).join(''), old);\n    if (rest === '' && old !== '') delete process.env[name];\n    else if (rest !== old) process.env[name] = rest;\n  }\n}\n\n/**\n * Returns a function that gives the reply once\
 there is one.\n * @param {import('../protocol.js').Announcement | import('../protocol.js').BatchRequest} message\n */\nfunction post(message) {\n  const name = path.join(HOME, 'channel', `${NAME}-${++ask\
ed}`);\n  writeFileSync(`${name}.tmp`, JSON.stringify(message));\n  renameSync(`${name}.tmp`, `${name}.ask`);\n  return () => {\n    if (!existsSync(HOME)) process.exit(1);\n    return existsSync(`${name}.\
reply`) ? JSON.parse(readFileSync(`${name}.reply`, 'utf8')) : undefined;\n  };\n}\n\n/** @param {Parameters<typeof post>[0]} message */\nfunction ask(message) {\n  const [replied, pause] = [post(message), n\
ew Int32Array(new SharedArrayBuffer(4))];\n  let reply;\n  while (!(reply = replied())) Atomics.wait(pause, 0, 0, 5);\n  return reply;\n}\n\n/** @param {readonly FileTask[]} list */\nfunction addTasks(list) \
{\n  for (const task of list)\n    tasks.set(task.file, { ...task, rank: tasks.size, names: new Set(task.only ?? task.except) });\n}\n\n/**\n * Tells Shardwise what the runner would run unsharded, and learn\
s this shard's part of it.\n * @param {string} runner\n * @param {readonly string[]} files\n * @param {readonly string[]} [optional]\n * @param {Pick<import('../protocol.js').Announcement, 'start' | 'outp\
uts'>} [more]\n */\nfunction announce(runner, files, optional, more) {\n  removeMarks();\n  if (setup.listing) {\n    note({ type: 'announced', files, optional });\n    process.exit(0);\n  }\n  /** @type {Rep\
ly} */\n  const reply = ask({ runner, cwd: process.cwd(), args: process.argv.slice(2), files, optional, ...more });\n  if (reply.exit !== undefined) process.exit(reply.exit);\n  isFree = reply.free === t\
rue;\n  note({ type: 'announced', files: [] });\n  addTasks(reply.tasks);\n  const known = new Set(files);\n  batches = reply.batches?.map((list, at) => [\n    ...list,\n    ...(batches?.[at] ?? []).filter(\
({ file }) => !known.has(file) && !optional?.includes(file)),\n  ]);\n  batchesAsked = 0;\n  for (const { file, only, except } of [reply.tasks, ...(batches ?? [])].flat()) if (only || except) split.add(f\
ile);\n  return reply;\n}\n\n/**\n * From here on, this shard's tasks are those of these batches.\n * @param {readonly number[]} numbers\n */\nfunction enterBatches(numbers) {\n  tasks.clear();\n  addTasks(numb\
ers.flatMap((number) => batches?.[number] ?? []));\n  isFirst = numbers.includes(1);\n}\n\n/** Claims and enters the next batch. Gives its numbers, or nothing once there is none. */\nasync function nextBat\
ch() {\n  const replied = post({ after: batchesAsked++ });\n  /** @type {import('../protocol.js').BatchReply} */\n  let reply;\n  while (!(reply = replied())) await new Promise((resolve) => setTimeout(res\
olve, 5));\n  enterBatches(reply.batches);\n  return reply.batches.length > 0 ? reply.batches : undefined;\n}\n\n/** @param {string | undefined} file */\nconst isOwn = (file) => tasks.has(file);\n\n/** @param\
 {string | undefined} file */\nfunction partOf(file) {\n  const { only, except } = tasks.get(file) ?? {};\n  return only || except ? { only, except } : undefined;\n}\n\n/**\n * Whether this shard runs the te\
st of that name.\n * @param {string | undefined} file\n * @param {string} name\n */\nfunction wants(file, name) {\n  const task = tasks.get(file);\n  return task !== undefined && task.names.has(name) === (t\
ask.only !== undefined);\n}\n\n/**\n * The same as a pattern, which also demands the user's own.\n * @param {Omit<FileTask, 'file'>} part\n * @param {string | undefined} usersPattern\n * @param {(escaped: st\
ring) => string} [loosen]\n */\nfunction patternOf({ only, except = [] }, usersPattern, loosen = (escaped) => escaped) {\n  const escaped = (only ?? except).map((name) => loosen(name.replace(/[\\\\^$.*+?()\
[\\]{}|]/g, '\\\\$&')));\n  const names = `(?:${escaped.join('|')})$`;\n  return `^${usersPattern ? `(?=[^]*?(?:${usersPattern}))` : ''}${only ? names : `(?!${names})`}`;\n}\n\n/**\n * This shard's entries, in\
 the plan's order.\n * @template T\n * @param {readonly T[]} entries\n * @param {(entry: T) => string} fileOf\n */\nfunction own(entries, fileOf) {\n  /** @param {T} entry */\n  const rank = (entry) => tasks\
.get(fileOf(entry))?.rank ?? 0;\n  return entries.filter((entry) => isOwn(fileOf(entry))).sort((a, b) => rank(a) - rank(b));\n}\n\n/**\n * @param {string} file\n * @param {readonly string[]} names All of it\
s tests, so that the parts of a split file can be compared.\n */\nfunction noteNames(file, names) {\n  if (split.has(file)) note({ type: 'names', file, names });\n}\n\n/** @param {readonly [file: string, na\
me: string][]} tests Those that are about to run. */\nfunction noteDue(tests) {\n  /** @type {Map<string, string[]>} */\n  const byFile = new Map();\n  for (const [file, name] of tests) (byFile.get(file) \
?? byFile.set(file, []).get(file))?.push(name);\n  for (const [file, names] of byFile) if (isOwn(file)) note({ type: 'due', file, names });\n}\n\n/**\n * @param {string} message\n * @returns {never}\n */\nfun\
ction refuse(message) {\n  note({ type: 'refusal', message });\n  process.exit(1);\n}\n\n/** @param {string} title */\nfunction refuseSharding(title) {\n  refuse(\n    `${title}'s command or configuration set\
s shard, which would divide this shard again and skip tests. Remove it.`,\n  );\n}\n\n/**\n * Adds options to this process's own arguments, ahead of a `--`, unless they are there.\n * @param {readonly strin\
g[]} options\n */\nfunction addOptions(options) {\n  const end = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length;\n  process.argv.splice(end, 0, ...options.filter((option) =\
> !process.argv.includes(option)));\n}\n\n/**\n * Runs a process in place of this one.\n * @param {readonly string[]} words\n * @param {NodeJS.ProcessEnv} [env]\n * @returns {never}\n */\nfunction handOver([pr\
ogram = '', ...args], env) {\n  process.exit(require('node:child_process').spawnSync(program, args, { env, stdio: 'inherit' }).status ?? 1);\n}\n\n/**\n * The path of a module that the runner has loaded.\n \
* @param {RegExp} pattern\n */\nconst loaded = (pattern) => Object.keys(require.cache).find((file) => pattern.test(file.replaceAll('\\\\', '/')));\n\n/** @param {unknown} error */\nfunction textOf(error) {\n \
 const { stack, message, value } = Object(error);\n  return String(stack || message || value || error || '');\n}\n\nmodule.exports = {\n  setup,\n  note,\n  removeMarks,\n  ask,\n  announce,\n  enterBatches,\n  \
nextBatch,\n  /** Whether to run the tests that belong to no file. */\n  isFirst: () => isFirst,\n  NAME,\n  isOwn,\n  partOf,\n  wants,\n  patternOf,\n  own,\n  noteNames,\n  noteDue,\n  refuse,\n  refuseShardin\
g,\n  addOptions,\n  handOver,\n  loaded,\n  textOf,\n};\n"};;const PLUGIN_FOLDER="shardwise-plugin";function homeIn(scratch){return external_node_path_default().join(scratch,"node_modules",PLUGIN_FOLDER)}
function folderOf(home,{name}){return external_node_path_default().join(home,"adapters",name,"plugin")}function write(folder,files){(0,external_node_fs_.mkdirSync)(folder,{recursive:true});for(const[name,
text]of Object.entries(files))(0,external_node_fs_.writeFileSync)(external_node_path_default().join(folder,name),text)}function installPlugins(home,plugins,setup,more=[]){const runtime=external_node_path_default().
join(home,"plugin","runtime");write(runtime,FILES);for(const plugin of plugins)write(folderOf(home,plugin),plugin.files);for(const folder of["events","channel"])(0,external_node_fs_.mkdirSync)(external_node_path_default().
join(home,folder));const probes=plugins.flatMap(plugin=>"probe.cjs"in plugin.files?external_node_path_default().join(folderOf(home,plugin),"probe.cjs"):[]);const preload={name:"NODE_OPTIONS",entry:`--\
require ${JSON.stringify(external_node_path_default().join(runtime,"preload.cjs"))}`,separator:" "};const marks=[...probes.length>0?[preload]:[],...plugins.flatMap(plugin=>plugin.marks?.(folderOf(home,
plugin))??[]),...more];(0,external_node_fs_.writeFileSync)(external_node_path_default().join(home,"setup.json"),JSON.stringify({...setup,asFlags:(0,option_names.UE)(),marks,probes,otherRunners:last_step.
k1.source}));return marks}}),33137:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{D2:()=>searchPathMark,T$:()=>withMarks,sP:()=>NODE_OPTIONS});
var node_path__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);function searchPathMark(name,folder){
return{name,entry:folder,separator:node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter}}function withMarks(marks,given={}){const env={};for(const{name,entry,separator}of marks){const old=env[name]??
given[name]??process.env[name];if(name==="PATH")env[name]=`${entry}${separator}${old??""}`;else env[name]=old||name==="PHP_INI_SCAN_DIR"?`${old??""}${separator}${entry}`:entry}return env}function removeMarks(marks){
for(const{name,entry,separator}of marks){const old=process.env[name]??"";const rest=[separator+entry,entry+separator,entry].reduce((value,form)=>value.replaceAll(form,""),old);if(rest===""&&old!=="")Reflect.
deleteProperty(process.env,name);else if(rest!==old)process.env[name]=rest}}const NODE_OPTIONS={variable:"NODE_OPTIONS",programs:["node"]}}),84555:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{AT:()=>crashedResult,HF:()=>unreportedTasks,Kh:()=>idleResult,QY:()=>withTimeCutShort,SM:()=>withCrashes,a3:()=>silentFailure,dN:()=>withIdle,zG:()=>withoutOtherParts});
var _base_numbers_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(92399);var _base_text_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(40766);var _model_results_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
13111);function crashedResult(id2,exitCode){const message=`The runner exited with code ${exitCode} and reported nothing for this item.`;return{id:id2,seconds:0,outcome:"crashed",tests:[],message}}function idleResult(id2){
return{id:id2,seconds:0,outcome:"skipped",tests:[]}}function unreportedTasks(items,tasks){const reported=new Set(items.map(item=>item.id));return tasks.filter(({id:id2})=>!reported.has(id2))}function withIdle(items,tasks){
return[...items,...unreportedTasks(items,tasks).map(({id:id2})=>idleResult(id2))]}function withCrashes(items,tasks,exitCode){if(exitCode===0||items.some(_model_results_js__WEBPACK_IMPORTED_MODULE_0__.
WN))return[...items];return[...items,...unreportedTasks(items,tasks).map(({id:id2})=>({id:id2,seconds:0,tests:[],..._model_results_js__WEBPACK_IMPORTED_MODULE_0__.PC}))]}function silentFailure(items,exitCode){
const ids2=items.filter(({unrun})=>unrun).map(({id:id2})=>id2);const message=`The runner exited with code ${exitCode} and reported nothing of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__.XT)(ids2)}\
. The job's log should say why.`;return ids2.length>0?[{type:"outside",message}]:[]}function withoutOtherParts(items,tasks){return items.map(item=>{const{only,except}=tasks.get(item.id)??{};if(!only&&
!except)return item;const names=new Set(only??except);return{...item,tests:item.tests.filter(test=>test.outcome!=="skipped"||names.has(test.name)===(only!==void 0))}})}function withTimeCutShort(items,tasks,seconds){
if(items.some(({unfinished})=>unfinished))return[...items];const finished=items.filter(({outcome})=>outcome!=="crashed");const begun=unreportedTasks(finished,items);const open=begun.length>0?begun:unreportedTasks(
finished,tasks);const each=Math.max(0,seconds-(0,_base_numbers_js__WEBPACK_IMPORTED_MODULE_2__.XN)(finished,item=>item.seconds))/open.length;const message="The shard was stopped before this item finis\
hed.";return[...finished,...open.map(({id:id2})=>({id:id2,seconds:each,outcome:"crashed",tests:[],message,unfinished:true}))]}}),50863:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{h:()=>withScratch});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_os__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(48161);var node_os__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(76760);var node_path__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);async function withScratch(use){
const folder=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join((0,node_os__WEBPACK_IMPORTED_MODULE_1__.
tmpdir)(),"shardwise-")));try{return await use(folder)}finally{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder,{recursive:true,force:true,maxRetries:3})}}}),96794:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{T:()=>stream,k:()=>ask});var node_events__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(78474);var node_events__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_events__WEBPACK_IMPORTED_MODULE_0__);var node_fs__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(73024);var node_fs__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var node_os__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(48161);var node_os__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);var node_readline__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
80481);var node_readline__WEBPACK_IMPORTED_MODULE_3___default=__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_3__);var node_timers_promises__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
58500);var node_timers_promises__WEBPACK_IMPORTED_MODULE_4___default=__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_4__);var cross_spawn__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
80546);var cross_spawn__WEBPACK_IMPORTED_MODULE_5___default=__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_5__);var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(34758);
var _environment_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(10148);var _tree_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(4253);const FORWARDED=["SIGINT","SIGTERM","SIGHUP"];const QUESTION_TIMEOUT_MS=3e5;
const GRACE_MS=5e3;function signalCode(signal){return 128+node_os__WEBPACK_IMPORTED_MODULE_2__.constants.signals[signal]}function start({words,env},cwd,stdio){return cross_spawn__WEBPACK_IMPORTED_MODULE_5___default()(
words[0]??"",words.slice(1),{cwd,env:{...(0,_environment_js__WEBPACK_IMPORTED_MODULE_7__.a)(),...env},stdio})}async function stop(pid,signal){let left=(0,_tree_js__WEBPACK_IMPORTED_MODULE_6__.r)([pid],
signal);for(let waited=0;left.length>0&&waited<GRACE_MS;waited+=50){await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_4__.setTimeout)(50);left=left.filter(one=>(0,_tree_js__WEBPACK_IMPORTED_MODULE_6__.
z)(one,0))}if(left.length>0)(0,_tree_js__WEBPACK_IMPORTED_MODULE_6__.r)(left,"SIGKILL")}async function ending(child){let stopping;const forward=signal=>{if(child.pid!==void 0)stopping??={signal,done:stop(
child.pid,signal)}};for(const signal of FORWARDED)process.on(signal,forward);try{const[code,signal]=await(0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(child,"close");await stopping?.done;const own=signal?
signalCode(signal):code??1;return{exitCode:own===0&&stopping?signalCode(stopping.signal):own,interrupted:stopping!==void 0}}finally{for(const signal of FORWARDED)process.off(signal,forward)}}async function stream(target,cwd,terminal,sinkFor){
const output=sinkFor?.(text=>{if(terminal==="inherit")process.stdout.write(text);else(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeSync)(terminal,text)});try{const child=start(target,cwd,[terminal==="i\
nherit"?"inherit":"ignore",output?"pipe":terminal,terminal]);if(output&&child.stdout)(0,node_readline__WEBPACK_IMPORTED_MODULE_3__.createInterface)({input:child.stdout,crlfDelay:Infinity}).on("line",output.
line);return await ending(child)}catch(error){const reason=(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__.$N)(error)==="ENOENT"?"there is no such program":(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__.
bD)(error);throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__.HR(`Cannot start "${target.words[0]??""}": ${reason}. Check the command.`)}finally{output?.close()}}async function ask(target,cwd){let[
stdout,stderr]=["",""];let timer;let ended;try{const child=start(target,cwd,["ignore","pipe","pipe"]);child.stdout?.setEncoding("utf8").on("data",text=>stdout+=text);child.stderr?.setEncoding("utf8").
on("data",text=>stderr+=text);timer=setTimeout(()=>child.kill("SIGKILL"),QUESTION_TIMEOUT_MS);ended=await ending(child)}catch{return void 0}finally{clearTimeout(timer)}if(ended.interrupted)throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__.
HR("Stopped by a signal.");const problem=/\S.*/.exec(`${stderr}
${stdout}`)?.[0].slice(0,200)??`exit code ${ended.exitCode}`;return{ok:ended.exitCode===0,stdout,problem}}}),83594:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{V:()=>secondRunner,x:()=>refuseOwnSharding});var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(34758);var _base_option_names_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
67277);var _command_args_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(87820);function secondRunner(first,second){return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.eb(`The command starts b\
oth ${first} and ${second}, and every shard would repeat the tests of one of them. Give each its own command, with its own ${(0,_base_option_names_js__WEBPACK_IMPORTED_MODULE_2__.uK)("name")}.`)}function refuseOwnSharding({
ownSharding=[]},args){const own=ownSharding.find(name=>(0,_command_args_js__WEBPACK_IMPORTED_MODULE_0__.Kz)(args,name));if(own===void 0)return;throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.eb(
`The command has ${own}, which would divide this shard again and skip tests. Remove ${own}.`)}}),41609:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{TA:()=>withoutRepeatedSkips,Vw:()=>joinTasks,a4:()=>tasksOf,dB:()=>namedTests,mt:()=>isPartial,oG:()=>unsplit});var _base_lists_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(70680);var _base_text_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
40766);var _model_plan_queries_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(54055);function tasksOf(plan,shard,units){const items=[...shard.items.filter(item=>item.always),...shard.items.filter(
item=>!item.always)];const split=new Set(items.filter(_model_plan_queries_js__WEBPACK_IMPORTED_MODULE_0__.QR).map(item=>item.id));const holdsRest=new Set(items.filter(item=>item.only===void 0).map(item=>item.
id));return[...new Set(items.map(item=>item.id))].flatMap(id2=>{if(!split.has(id2))return[{id:id2}];const{here,elsewhere}=claims(plan,shard,id2,units);if(holdsRest.has(id2))return[elsewhere.length>0?{
id:id2,except:elsewhere}:{id:id2}];return here.length>0?[{id:id2,only:here}]:[]})}function claims(plan,shard,id2,units){const firstShard=new Map;for(const other of plan.shards){const names=other.items.
flatMap(item=>item.id===id2?item.only??[]:[]);for(const name of names)if(!firstShard.has(name))firstShard.set(name,other.shard)}const isHere=unit=>unit.reduce((least,name)=>Math.min(least,firstShard.get(
name)??Infinity),Infinity)===shard.shard;const all=units(id2,[...firstShard.keys()]);return{here:all.filter(isHere).flat(),elsewhere:all.filter(unit=>!isHere(unit)).flat()}}function unsplit(tasks,reason,log){
const parts=tasks.filter(isPartial).map(task=>task.id);if(parts.length>0)log.warn(`${reason}, so ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__.XT)(parts)} will run whole, on one shard.`);return tasks.
filter(task=>task.only===void 0).map(({id:id2})=>({id:id2}))}function joinTasks(tasks){const joined=[...(0,_base_lists_js__WEBPACK_IMPORTED_MODULE_2__.$)(tasks,({id:id2})=>id2)].map(([id2,parts])=>{const named=new Set(
parts.flatMap(({only=[]})=>only));const rest=parts.find(({only})=>!only);if(!rest)return{id:id2,only:[...named]};return parts.length===1?rest:{id:id2,except:rest.except?.filter(name=>!named.has(name))}});
return new Map(joined.map(task=>[task.id,task]))}function isPartial(task){return task.only!==void 0||task.except!==void 0}function namedTests(plan){return new Map(plan.shards.flatMap(({items})=>items.
flatMap(({id:id2,except})=>except?[[id2,new Set(except)]]:[])))}function withoutRepeatedSkips(items,ranInParts){return items.map(item=>{if(!ranInParts(item.id))return item;const seen=new Set(item.tests.
flatMap(({name,outcome})=>outcome==="skipped"?[]:name));return{...item,tests:item.tests.filter(({name,outcome})=>outcome!=="skipped"||!seen.has(name)&&seen.add(name))}})}})};
