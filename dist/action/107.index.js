export const id=107;export const ids=[107];export const modules={26107:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.
d(__webpack_exports__,{ADAPTERS:()=>runners.R,chooseRunner:()=>choose_runner.wm,listItems:()=>listItems,readCommand:()=>read_command.UK,startsOf:()=>choose_runner.jb});var choose_runner=__webpack_require__(
8849);var read_command=__webpack_require__(47020);var runners=__webpack_require__(43297);var external_node_path_=__webpack_require__(76760);var external_node_path_default=__webpack_require__.n(external_node_path_);
var paths=__webpack_require__(75997);var files=__webpack_require__(54632);;async function listItems(adapter,{reading,...context}){const{root,log,userListed}=context;const starts=reading?(0,choose_runner.
jb)(adapter,reading):[];const places=starts.map(({folder,command,sure})=>({folder,command:sure&&!command.args.join().includes("$")?command:void 0}));const distinct=[...new Map(places.map(place=>[JSON.
stringify(place),place])).values()];const inRoot=distinct.find(({folder})=>folder===root)??{folder:root,command:void 0};const found=[];for(const{folder,command}of userListed||distinct.length===0?[inRoot]:
distinct){const quiet=context.isOpen?{...log,warn:log.info}:log;const{ids:ids2,listedBy}=await adapter.discover({...context,root:folder,command,log:quiet,glob:patterns=>(0,files.fk)(folder,patterns,log)});
found.push({listedBy,ids:folder===root?ids2:ids2.map(id2=>(adapter.packageId??paths.TH)(root,external_node_path_default().resolve(folder,id2)))})}const isGuess=found.some(({listedBy})=>listedBy==="def\
aults");return{ids:found.flatMap(({ids:ids2})=>ids2),listedBy:isGuess?"defaults":found[0]?.listedBy??"defaults"}};})};
