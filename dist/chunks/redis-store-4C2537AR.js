import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as io}from"./chunk-MVU26XLP.js";import{a as qt}from"./chunk-5KXGHXAP.js";import{a as o,b as P,c as y,e as ro}from"./chunk-G6SA467G.js";var Tr=y((xu,no)=>{no.exports={acl:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{cat:{arity:-2,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0},deluser:{arity:-3,flags:[
"admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0},dryrun:{arity:-4,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,
step:0},genpass:{arity:-2,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0},getuser:{arity:3,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},help:{arity:2,flags:[
"loading","stale"],keyStart:0,keyStop:0,step:0},list:{arity:2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},load:{arity:2,flags:["admin","noscript","loading","stale"],keyStart:0,
keyStop:0,step:0},log:{arity:-2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},save:{arity:2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"\
all_nodes",responsePolicy:"all_succeeded",step:0},setuser:{arity:-3,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0},users:{
arity:2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},whoami:{arity:2,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0}}},append:{arity:3,flags:["write","de\
nyoom","fast"],keyStart:1,keyStop:1,step:1},arcount:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},ardel:{arity:-3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},ardelrange:{arity:-4,
flags:["write"],keyStart:1,keyStop:1,step:1},arget:{arity:3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},argetrange:{arity:4,flags:["readonly"],keyStart:1,keyStop:1,step:1},argrep:{arity:-6,
flags:["readonly"],keyStart:1,keyStop:1,step:1},arinfo:{arity:-2,flags:["readonly"],keyStart:1,keyStop:1,step:1},arinsert:{arity:-3,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},arlastitems:{
arity:-3,flags:["readonly"],keyStart:1,keyStop:1,step:1},arlen:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},armget:{arity:-3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},armset:{
arity:-4,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},arnext:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},arop:{arity:-5,flags:["readonly"],keyStart:1,keyStop:1,step:1},
arring:{arity:-4,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},arscan:{arity:-4,flags:["readonly"],keyStart:1,keyStop:1,step:1},arseek:{arity:3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},
arset:{arity:-4,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},asking:{arity:1,flags:["fast"],keyStart:0,keyStop:0,step:0},auth:{arity:-2,flags:["noscript","loading","stale","fast","no_\
auth","allow_busy"],keyStart:0,keyStop:0,step:0},backup:{arity:2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{abort:{arity:2,flags:["admin","noscript"],keyStart:0,keyStop:0,step:0},cleanup:{arity:2,
flags:["admin","noscript"],keyStart:0,keyStop:0,step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},list:{arity:2,flags:["admin","stale"],keyStart:0,keyStop:0,step:0},seal:{arity:2,
flags:["admin","noscript"],keyStart:0,keyStop:0,step:0},start:{arity:2,flags:["admin","noscript"],keyStart:0,keyStop:0,step:0},status:{arity:2,flags:["admin","stale"],keyStart:0,keyStop:0,step:0}}},bgrewriteaof:{
arity:1,flags:["admin","noscript","no_async_loading"],keyStart:0,keyStop:0,step:0},bgsave:{arity:-1,flags:["admin","noscript","no_async_loading"],keyStart:0,keyStop:0,step:0},bitcount:{arity:-2,flags:[
"readonly"],keyStart:1,keyStop:1,step:1},bitfield:{arity:-2,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},bitfield_ro:{arity:-2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},bitop:{arity:-4,
flags:["write","denyoom"],keyStart:2,keyStop:-1,step:1},bitpos:{arity:-3,flags:["readonly"],keyStart:1,keyStop:1,step:1},bitrangeintarray:{arity:-4,flags:["readonly"],keyStart:1,keyStop:1,step:1},bless:{
arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{clear:{arity:4,flags:["write","fast"],keyStart:2,keyStop:2,step:1},get:{arity:3,flags:["fast"],keyStart:2,keyStop:2,step:1},scan:{arity:-4,flags:[],
keyStart:0,keyStop:0,requestPolicy:"special",responsePolicy:"special",step:0},set:{arity:4,flags:["write","denyoom","fast"],keyStart:2,keyStop:2,step:1}}},blmove:{arity:6,flags:["write","denyoom","blo\
cking"],keyStart:1,keyStop:2,step:1},blmovem:{arity:-6,flags:["write","denyoom","blocking"],keyStart:1,keyStop:2,step:1},blmpop:{arity:-5,flags:["write","blocking","movablekeys"],keyStart:0,keyStop:0,
step:0},blpop:{arity:-3,flags:["write","blocking"],keyStart:1,keyStop:-2,step:1},brpop:{arity:-3,flags:["write","blocking"],keyStart:1,keyStop:-2,step:1},brpoplpush:{arity:4,flags:["write","denyoom","\
blocking"],keyStart:1,keyStop:2,step:1},bzmove:{arity:-5,flags:["write","denyoom","blocking"],keyStart:1,keyStop:2,step:1},bzmpop:{arity:-5,flags:["write","blocking","movablekeys"],keyStart:0,keyStop:0,
step:0},bzpopmax:{arity:-3,flags:["write","blocking","fast"],keyStart:1,keyStop:-2,step:1},bzpopmin:{arity:-3,flags:["write","blocking","fast"],keyStart:1,keyStop:-2,step:1},client:{arity:-2,flags:[],
keyStart:0,keyStop:0,step:0,subcommands:{caching:{arity:3,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0},getname:{arity:2,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0},
getredir:{arity:2,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},id:{arity:2,flags:["noscript","loading","stale"],
keyStart:0,keyStop:0,step:0},info:{arity:2,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0},kill:{arity:-3,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},list:{
arity:-2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},"no-evict":{arity:3,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},"no-touch":{arity:3,flags:[
"noscript","loading","stale"],keyStart:0,keyStop:0,step:0},pause:{arity:-3,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},reply:{arity:3,flags:["noscript","loading","stale"],
keyStart:0,keyStop:0,step:0},setinfo:{arity:4,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0},setname:{arity:3,flags:["noscri\
pt","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0},tracking:{arity:-3,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0},trackinginfo:{
arity:2,flags:["noscript","loading","stale"],keyStart:0,keyStop:0,step:0},unblock:{arity:-3,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},unpause:{arity:2,flags:["admin","n\
oscript","loading","stale"],keyStart:0,keyStop:0,step:0}}},cluster:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{addslots:{arity:-3,flags:["admin","stale","no_async_loading"],keyStart:0,
keyStop:0,step:0},addslotsrange:{arity:-4,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},bumpepoch:{arity:2,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},
"count-failure-reports":{arity:3,flags:["admin","loading","stale"],keyStart:0,keyStop:0,step:0},countkeysinslot:{arity:3,flags:["stale"],keyStart:0,keyStop:0,step:0},delslots:{arity:-3,flags:["admin",
"stale","no_async_loading"],keyStart:0,keyStop:0,step:0},delslotsrange:{arity:-4,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},failover:{arity:-2,flags:["admin","stale","no_a\
sync_loading"],keyStart:0,keyStop:0,step:0},flushslots:{arity:2,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},forget:{arity:3,flags:["admin","stale","no_async_loading"],keyStart:0,
keyStop:0,step:0},getkeysinslot:{arity:4,flags:["stale"],keyStart:0,keyStop:0,step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},info:{arity:2,flags:["loading","stale"],keyStart:0,
keyStop:0,step:0},keyslot:{arity:3,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},links:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},meet:{arity:-4,flags:["admin","stale","n\
o_async_loading"],keyStart:0,keyStop:0,step:0},migration:{arity:-4,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},myid:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,
step:0},myshardid:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},nodes:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},replicas:{arity:3,flags:["admin","loading","stal\
e"],keyStart:0,keyStop:0,step:0},replicate:{arity:3,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},reset:{arity:-2,flags:["admin","noscript","stale"],keyStart:0,keyStop:0,step:0},
saveconfig:{arity:2,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},"set-config-epoch":{arity:3,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},setslot:{
arity:-4,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},shards:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},slaves:{arity:3,flags:["admin","loading","stale"],
keyStart:0,keyStop:0,step:0},"slot-stats":{arity:-4,flags:["loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_shards",step:0},slots:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},
syncslots:{arity:-3,flags:["admin","stale","no_async_loading"],keyStart:0,keyStop:0,step:0}}},command:{arity:-1,flags:["loading","stale"],keyStart:0,keyStop:0,step:0,subcommands:{count:{arity:2,flags:[
"loading","stale"],keyStart:0,keyStop:0,step:0},docs:{arity:-2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},getkeys:{arity:-3,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},getkeysandflags:{
arity:-3,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},info:{arity:-2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},
list:{arity:-2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0}}},config:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{get:{arity:-3,flags:["admin","noscript","loading","stale"],keyStart:0,
keyStop:0,step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},resetstat:{arity:2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"\
all_succeeded",step:0},rewrite:{arity:2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0},set:{arity:-4,flags:["admin",
"noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0}}},copy:{arity:-3,flags:["write","denyoom"],keyStart:1,keyStop:2,step:1},dbsize:{arity:1,
flags:["readonly","fast"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"agg_sum",step:0},debug:{arity:-2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},decr:{
arity:2,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},decrby:{arity:3,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},del:{arity:-2,flags:["write"],keyStart:1,keyStop:-1,
requestPolicy:"multi_shard",responsePolicy:"agg_sum",step:1},delex:{arity:-2,flags:["write","fast"],keyStart:1,keyStop:1,step:1},digest:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},
discard:{arity:1,flags:["noscript","loading","stale","fast","allow_busy"],keyStart:0,keyStop:0,step:0},dump:{arity:2,flags:["readonly"],keyStart:1,keyStop:1,step:1},echo:{arity:2,flags:["loading","sta\
le","fast"],keyStart:0,keyStop:0,step:0},eval:{arity:-3,flags:["noscript","stale","skip_monitor","no_mandatory_keys","movablekeys","script_runner"],keyStart:0,keyStop:0,step:0},eval_ro:{arity:-3,flags:[
"readonly","noscript","stale","skip_monitor","no_mandatory_keys","movablekeys","script_runner"],keyStart:0,keyStop:0,step:0},evalsha:{arity:-3,flags:["noscript","stale","skip_monitor","no_mandatory_ke\
ys","movablekeys","script_runner"],keyStart:0,keyStop:0,step:0},evalsha_ro:{arity:-3,flags:["readonly","noscript","stale","skip_monitor","no_mandatory_keys","movablekeys","script_runner"],keyStart:0,keyStop:0,
step:0},exec:{arity:1,flags:["noscript","loading","stale","skip_slowlog"],keyStart:0,keyStop:0,step:0},exists:{arity:-2,flags:["readonly","fast"],keyStart:1,keyStop:-1,requestPolicy:"multi_shard",responsePolicy:"\
agg_sum",step:1},expire:{arity:-3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},expireat:{arity:-3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},expiretime:{arity:2,flags:["readonly","fast"],
keyStart:1,keyStop:1,step:1},failover:{arity:-1,flags:["admin","noscript","stale"],keyStart:0,keyStop:0,step:0},fcall:{arity:-3,flags:["noscript","stale","skip_monitor","no_mandatory_keys","movablekey\
s","script_runner"],keyStart:0,keyStop:0,step:0},fcall_ro:{arity:-3,flags:["readonly","noscript","stale","skip_monitor","no_mandatory_keys","movablekeys","script_runner"],keyStart:0,keyStop:0,step:0},
flushall:{arity:-1,flags:["write"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"all_succeeded",step:0},flushdb:{arity:-1,flags:["write"],keyStart:0,keyStop:0,requestPolicy:"all_shar\
ds",responsePolicy:"all_succeeded",step:0},function:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{delete:{arity:3,flags:["write","noscript"],keyStart:0,keyStop:0,requestPolicy:"all_shard\
s",responsePolicy:"all_succeeded",step:0},dump:{arity:2,flags:["noscript"],keyStart:0,keyStop:0,step:0},flush:{arity:-2,flags:["write","noscript"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"\
all_succeeded",step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},kill:{arity:2,flags:["noscript","allow_busy"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"\
one_succeeded",step:0},list:{arity:-2,flags:["noscript"],keyStart:0,keyStop:0,step:0},load:{arity:-3,flags:["write","denyoom","noscript"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"\
all_succeeded",step:0},restore:{arity:-3,flags:["write","denyoom","noscript"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"all_succeeded",step:0},stats:{arity:2,flags:["noscript","a\
llow_busy"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"special",step:0}}},geoadd:{arity:-5,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},geodist:{arity:-4,flags:["readonl\
y"],keyStart:1,keyStop:1,step:1},geohash:{arity:-2,flags:["readonly"],keyStart:1,keyStop:1,step:1},geopos:{arity:-2,flags:["readonly"],keyStart:1,keyStop:1,step:1},georadius:{arity:-6,flags:["write","\
denyoom","movablekeys"],keyStart:1,keyStop:1,step:1},georadius_ro:{arity:-6,flags:["readonly"],keyStart:1,keyStop:1,step:1},georadiusbymember:{arity:-5,flags:["write","denyoom","movablekeys"],keyStart:1,
keyStop:1,step:1},georadiusbymember_ro:{arity:-5,flags:["readonly"],keyStart:1,keyStop:1,step:1},geosearch:{arity:-7,flags:["readonly"],keyStart:1,keyStop:1,step:1},geosearchstore:{arity:-8,flags:["wr\
ite","denyoom"],keyStart:1,keyStop:2,step:1},get:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},getbit:{arity:3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},getdel:{arity:2,
flags:["write","fast"],keyStart:1,keyStop:1,step:1},getex:{arity:-2,flags:["write","fast"],keyStart:1,keyStop:1,step:1},getrange:{arity:4,flags:["readonly"],keyStart:1,keyStop:1,step:1},getset:{arity:3,
flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},hdel:{arity:-3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},hello:{arity:-1,flags:["noscript","loading","stale","fast","no_auth","a\
llow_busy"],keyStart:0,keyStop:0,step:0},hexists:{arity:3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},hexpire:{arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},hexpireat:{arity:-6,
flags:["write","fast"],keyStart:1,keyStop:1,step:1},hexpiretime:{arity:-5,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},hget:{arity:3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},hgetall:{
arity:2,flags:["readonly"],keyStart:1,keyStop:1,step:1},hgetdel:{arity:-5,flags:["write","fast"],keyStart:1,keyStop:1,step:1},hgetex:{arity:-5,flags:["write","fast"],keyStart:1,keyStop:1,step:1},himport:{
arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{discard:{arity:3,flags:[],keyStart:0,keyStop:0,requestPolicy:"all_shards",step:0},discardall:{arity:2,flags:[],keyStart:0,keyStop:0,requestPolicy:"\
all_shards",step:0},prepare:{arity:-4,flags:["denyoom"],keyStart:0,keyStop:0,requestPolicy:"all_shards",step:0},set:{arity:-5,flags:["write","denyoom"],keyStart:2,keyStop:2,step:1}}},hincrby:{arity:4,
flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},hincrbyfloat:{arity:4,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},hkeys:{arity:2,flags:["readonly"],keyStart:1,keyStop:1,
step:1},hlen:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},hmget:{arity:-3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},hmset:{arity:-4,flags:["write","denyoom","fast"],keyStart:1,
keyStop:1,step:1},hotkeys:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{get:{arity:2,flags:["admin","noscript"],keyStart:0,keyStop:0,requestPolicy:"special",responsePolicy:"special",step:0},
help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},reset:{arity:2,flags:["admin","noscript"],keyStart:0,keyStop:0,requestPolicy:"special",step:0},start:{arity:-2,flags:["admin","nosc\
ript"],keyStart:0,keyStop:0,requestPolicy:"special",step:0},stop:{arity:2,flags:["admin","noscript"],keyStart:0,keyStop:0,requestPolicy:"special",step:0}}},hpersist:{arity:-5,flags:["write","fast"],keyStart:1,
keyStop:1,step:1},hpexpire:{arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},hpexpireat:{arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},hpexpiretime:{arity:-5,flags:["readonl\
y","fast"],keyStart:1,keyStop:1,step:1},hpttl:{arity:-5,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},hrandfield:{arity:-2,flags:["readonly"],keyStart:1,keyStop:1,step:1},hscan:{arity:-3,flags:[
"readonly"],keyStart:1,keyStop:1,step:1},hset:{arity:-4,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},hsetex:{arity:-6,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},hsetnx:{
arity:4,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},hstrlen:{arity:3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},httl:{arity:-5,flags:["readonly","fast"],keyStart:1,keyStop:1,
step:1},hvals:{arity:2,flags:["readonly"],keyStart:1,keyStop:1,step:1},incr:{arity:2,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},incrby:{arity:3,flags:["write","denyoom","fast"],keyStart:1,
keyStop:1,step:1},incrbyfloat:{arity:3,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},increx:{arity:-2,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},info:{arity:-1,flags:[
"loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"special",step:0},keys:{arity:2,flags:["readonly"],keyStart:0,keyStop:0,requestPolicy:"all_shards",step:0},lastsave:{arity:1,
flags:["loading","stale","fast"],keyStart:0,keyStop:0,step:0},latency:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{doctor:{arity:2,flags:["admin","noscript","loading","stale"],keyStart:0,
keyStop:0,requestPolicy:"all_nodes",responsePolicy:"special",step:0},graph:{arity:3,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"special",
step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},histogram:{arity:-2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"\
special",step:0},history:{arity:3,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"special",step:0},latest:{arity:2,flags:["admin","noscript",
"loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"special",step:0},reset:{arity:-2,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_\
nodes",responsePolicy:"agg_sum",step:0}}},lcs:{arity:-3,flags:["readonly"],keyStart:1,keyStop:2,step:1},lindex:{arity:3,flags:["readonly"],keyStart:1,keyStop:1,step:1},linsert:{arity:5,flags:["write",
"denyoom"],keyStart:1,keyStop:1,step:1},llen:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},lmove:{arity:5,flags:["write","denyoom"],keyStart:1,keyStop:2,step:1},lmovem:{arity:-5,flags:[
"write","denyoom"],keyStart:1,keyStop:2,step:1},lmpop:{arity:-4,flags:["write","movablekeys"],keyStart:0,keyStop:0,step:0},lolwut:{arity:-1,flags:["readonly","fast"],keyStart:0,keyStop:0,step:0},lpop:{
arity:-2,flags:["write","fast"],keyStart:1,keyStop:1,step:1},lpos:{arity:-3,flags:["readonly"],keyStart:1,keyStop:1,step:1},lpush:{arity:-3,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},
lpushx:{arity:-3,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},lrange:{arity:4,flags:["readonly"],keyStart:1,keyStop:1,step:1},lrem:{arity:4,flags:["write"],keyStart:1,keyStop:1,step:1},
lset:{arity:4,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},ltrim:{arity:4,flags:["write"],keyStart:1,keyStop:1,step:1},memory:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{doctor:{
arity:2,flags:[],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"special",step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},"malloc-stats":{arity:2,flags:[],
keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"special",step:0},purge:{arity:2,flags:[],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"all_succeeded",step:0},stats:{arity:2,
flags:[],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"special",step:0},usage:{arity:-3,flags:["readonly"],keyStart:2,keyStop:2,step:1}}},mget:{arity:-2,flags:["readonly","fast"],keyStart:1,
keyStop:-1,requestPolicy:"multi_shard",step:1},migrate:{arity:-6,flags:["write","movablekeys"],keyStart:3,keyStop:3,step:1},module:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{help:{arity:2,
flags:["loading","stale"],keyStart:0,keyStop:0,step:0},list:{arity:2,flags:["admin","noscript"],keyStart:0,keyStop:0,step:0},load:{arity:-3,flags:["admin","noscript","no_async_loading"],keyStart:0,keyStop:0,
step:0},loadex:{arity:-3,flags:["admin","noscript","no_async_loading"],keyStart:0,keyStop:0,step:0},unload:{arity:3,flags:["admin","noscript","no_async_loading"],keyStart:0,keyStop:0,step:0}}},monitor:{
arity:1,flags:["admin","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},move:{arity:3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},mset:{arity:-3,flags:["write","denyoom"],keyStart:1,
keyStop:-1,requestPolicy:"multi_shard",responsePolicy:"all_succeeded",step:2},msetex:{arity:-4,flags:["write","denyoom","movablekeys"],keyStart:0,keyStop:0,requestPolicy:"multi_shard",responsePolicy:"\
all_succeeded",step:0},msetnx:{arity:-3,flags:["write","denyoom"],keyStart:1,keyStop:-1,step:2},multi:{arity:1,flags:["noscript","loading","stale","fast","allow_busy"],keyStart:0,keyStop:0,step:0},object:{
arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{encoding:{arity:3,flags:["readonly"],keyStart:2,keyStop:2,step:1},freq:{arity:3,flags:["readonly"],keyStart:2,keyStop:2,step:1},help:{arity:2,
flags:["loading","stale"],keyStart:0,keyStop:0,step:0},idletime:{arity:3,flags:["readonly"],keyStart:2,keyStop:2,step:1},refcount:{arity:3,flags:["readonly"],keyStart:2,keyStop:2,step:1}}},persist:{arity:2,
flags:["write","fast"],keyStart:1,keyStop:1,step:1},pexpire:{arity:-3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},pexpireat:{arity:-3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},pexpiretime:{
arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},pfadd:{arity:-2,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},pfcount:{arity:-2,flags:["readonly"],keyStart:1,keyStop:-1,
step:1},pfdebug:{arity:3,flags:["write","denyoom","admin"],keyStart:2,keyStop:2,step:1},pfmerge:{arity:-2,flags:["write","denyoom"],keyStart:1,keyStop:-1,step:1},pfselftest:{arity:1,flags:["admin"],keyStart:0,
keyStop:0,step:0},ping:{arity:-1,flags:["fast"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"all_succeeded",step:0},psetex:{arity:4,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},
psubscribe:{arity:-2,flags:["denyoom","pubsub","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},psync:{arity:-3,flags:["admin","noscript","no_async_loading","no_multi"],keyStart:0,keyStop:0,
step:0},pttl:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},publish:{arity:3,flags:["pubsub","loading","stale","fast"],keyStart:0,keyStop:0,step:0},pubsub:{arity:-2,flags:[],keyStart:0,
keyStop:0,step:0,subcommands:{channels:{arity:-2,flags:["pubsub","loading","stale"],keyStart:0,keyStop:0,step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},numpat:{arity:2,flags:[
"pubsub","loading","stale"],keyStart:0,keyStop:0,step:0},numsub:{arity:-2,flags:["pubsub","loading","stale"],keyStart:0,keyStop:0,step:0},shardchannels:{arity:-2,flags:["pubsub","loading","stale"],keyStart:0,
keyStop:0,step:0},shardnumsub:{arity:-2,flags:["pubsub","loading","stale"],keyStart:0,keyStop:0,step:0}}},punsubscribe:{arity:-1,flags:["pubsub","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},
quit:{arity:-1,flags:["noscript","loading","stale","fast","no_auth","allow_busy"],keyStart:0,keyStop:0,step:0},randomkey:{arity:1,flags:["readonly"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"\
special",step:0},readonly:{arity:1,flags:["loading","stale","fast"],keyStart:0,keyStop:0,step:0},readwrite:{arity:1,flags:["loading","stale","fast"],keyStart:0,keyStop:0,step:0},rename:{arity:3,flags:[
"write"],keyStart:1,keyStop:2,step:1},renamenx:{arity:3,flags:["write","fast"],keyStart:1,keyStop:2,step:1},replconf:{arity:-1,flags:["admin","noscript","loading","stale","allow_busy"],keyStart:0,keyStop:0,
step:0},replicaof:{arity:3,flags:["admin","noscript","stale","no_async_loading"],keyStart:0,keyStop:0,step:0},reset:{arity:1,flags:["noscript","loading","stale","fast","no_auth","allow_busy"],keyStart:0,
keyStop:0,step:0},restore:{arity:-4,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},"restore-asking":{arity:-4,flags:["write","denyoom","asking"],keyStart:1,keyStop:1,step:1},role:{arity:1,flags:[
"noscript","loading","stale","fast"],keyStart:0,keyStop:0,step:0},rpop:{arity:-2,flags:["write","fast"],keyStart:1,keyStop:1,step:1},rpoplpush:{arity:3,flags:["write","denyoom"],keyStart:1,keyStop:2,step:1},
rpush:{arity:-3,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},rpushx:{arity:-3,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},sadd:{arity:-3,flags:["write","denyoom","fa\
st"],keyStart:1,keyStop:1,step:1},saddex:{arity:-5,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},save:{arity:1,flags:["admin","noscript","no_async_loading","no_multi"],keyStart:0,keyStop:0,
step:0},scan:{arity:-2,flags:["readonly"],keyStart:0,keyStop:0,requestPolicy:"special",responsePolicy:"special",step:0},scard:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},script:{arity:-2,
flags:[],keyStart:0,keyStop:0,step:0,subcommands:{debug:{arity:3,flags:["noscript"],keyStart:0,keyStop:0,step:0},exists:{arity:-3,flags:["noscript"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"\
agg_logical_and",step:0},flush:{arity:-2,flags:["noscript"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,
step:0},kill:{arity:2,flags:["noscript","allow_busy"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"one_succeeded",step:0},load:{arity:3,flags:["noscript","stale"],keyStart:0,keyStop:0,
requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0}}},sdiff:{arity:-2,flags:["readonly"],keyStart:1,keyStop:-1,step:1},sdiffcard:{arity:-3,flags:["readonly","movablekeys"],keyStart:0,keyStop:0,
step:0},sdiffstore:{arity:-3,flags:["write","denyoom"],keyStart:1,keyStop:-1,step:1},select:{arity:2,flags:["loading","stale","fast"],keyStart:0,keyStop:0,step:0},set:{arity:-3,flags:["write","denyoom"],
keyStart:1,keyStop:1,step:1},setbit:{arity:4,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},setex:{arity:4,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},setnx:{arity:3,flags:["write",
"denyoom","fast"],keyStart:1,keyStop:1,step:1},setrange:{arity:4,flags:["write","denyoom"],keyStart:1,keyStop:1,step:1},sexpire:{arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},sexpireat:{
arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},sexpiretime:{arity:-5,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},shutdown:{arity:-1,flags:["admin","noscript","loading","stale",
"no_multi","allow_busy"],keyStart:0,keyStop:0,step:0},sinter:{arity:-2,flags:["readonly"],keyStart:1,keyStop:-1,step:1},sintercard:{arity:-3,flags:["readonly","movablekeys"],keyStart:0,keyStop:0,step:0},
sinterstore:{arity:-3,flags:["write","denyoom"],keyStart:1,keyStop:-1,step:1},sismember:{arity:3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},slaveof:{arity:3,flags:["admin","noscript","stal\
e","no_async_loading"],keyStart:0,keyStop:0,step:0},slowlog:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{get:{arity:-2,flags:["admin","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"\
all_nodes",step:0},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},len:{arity:2,flags:["admin","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"ag\
g_sum",step:0},reset:{arity:2,flags:["admin","loading","stale"],keyStart:0,keyStop:0,requestPolicy:"all_nodes",responsePolicy:"all_succeeded",step:0}}},smembers:{arity:2,flags:["readonly"],keyStart:1,
keyStop:1,step:1},smismember:{arity:-3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},smove:{arity:4,flags:["write","fast"],keyStart:1,keyStop:2,step:1},sort:{arity:-2,flags:["write","denyoom",
"movablekeys"],keyStart:1,keyStop:1,step:1},sort_ro:{arity:-2,flags:["readonly","movablekeys"],keyStart:1,keyStop:1,step:1},spersist:{arity:-5,flags:["write","fast"],keyStart:1,keyStop:1,step:1},spexpire:{
arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},spexpireat:{arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},spexpiretime:{arity:-5,flags:["readonly","fast"],keyStart:1,keyStop:1,
step:1},spop:{arity:-2,flags:["write","fast"],keyStart:1,keyStop:1,step:1},spttl:{arity:-5,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},spublish:{arity:3,flags:["pubsub","loading","stale","f\
ast"],keyStart:1,keyStop:1,step:1},srandmember:{arity:-2,flags:["readonly"],keyStart:1,keyStop:1,step:1},srem:{arity:-3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},sscan:{arity:-3,flags:["read\
only"],keyStart:1,keyStop:1,step:1},ssubscribe:{arity:-2,flags:["denyoom","pubsub","noscript","loading","stale"],keyStart:1,keyStop:-1,step:1},strlen:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,
step:1},sttl:{arity:-5,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},subscribe:{arity:-2,flags:["denyoom","pubsub","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},substr:{arity:4,flags:[
"readonly"],keyStart:1,keyStop:1,step:1},sunion:{arity:-2,flags:["readonly"],keyStart:1,keyStop:-1,step:1},sunioncard:{arity:-3,flags:["readonly","movablekeys"],keyStart:0,keyStop:0,step:0},sunionstore:{
arity:-3,flags:["write","denyoom"],keyStart:1,keyStop:-1,step:1},sunsubscribe:{arity:-1,flags:["pubsub","noscript","loading","stale"],keyStart:1,keyStop:-1,step:1},swapdb:{arity:3,flags:["write","fast"],
keyStart:0,keyStop:0,step:0},sync:{arity:1,flags:["admin","noscript","no_async_loading","no_multi"],keyStart:0,keyStop:0,step:0},time:{arity:1,flags:["loading","stale","fast"],keyStart:0,keyStop:0,step:0},
touch:{arity:-2,flags:["readonly","fast"],keyStart:1,keyStop:-1,requestPolicy:"multi_shard",responsePolicy:"agg_sum",step:1},trimslots:{arity:-5,flags:["write"],keyStart:0,keyStop:0,step:0},ttl:{arity:2,
flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},type:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},unlink:{arity:-2,flags:["write","fast"],keyStart:1,keyStop:-1,requestPolicy:"\
multi_shard",responsePolicy:"agg_sum",step:1},unsubscribe:{arity:-1,flags:["pubsub","noscript","loading","stale"],keyStart:0,keyStop:0,step:0},unwatch:{arity:1,flags:["noscript","loading","stale","fas\
t","allow_busy"],keyStart:0,keyStop:0,step:0},vadd:{arity:-5,flags:["write","denyoom","module"],keyStart:1,keyStop:1,step:1},vcard:{arity:2,flags:["readonly","module","fast"],keyStart:1,keyStop:1,step:1},
vdim:{arity:2,flags:["readonly","module","fast"],keyStart:1,keyStop:1,step:1},vemb:{arity:-3,flags:["readonly","module","fast"],keyStart:1,keyStop:1,step:1},vgetattr:{arity:3,flags:["readonly","module",
"fast"],keyStart:1,keyStop:1,step:1},vinfo:{arity:2,flags:["readonly","module","fast"],keyStart:1,keyStop:1,step:1},vismember:{arity:3,flags:["readonly","module"],keyStart:1,keyStop:1,step:1},vlinks:{
arity:-3,flags:["readonly","module","fast"],keyStart:1,keyStop:1,step:1},vrandmember:{arity:-2,flags:["readonly","module"],keyStart:1,keyStop:1,step:1},vrange:{arity:-4,flags:["readonly","module"],keyStart:1,
keyStop:1,step:1},vrem:{arity:3,flags:["write","module"],keyStart:1,keyStop:1,step:1},vsetattr:{arity:4,flags:["write","module","fast"],keyStart:1,keyStop:1,step:1},vsim:{arity:-4,flags:["readonly","m\
odule"],keyStart:1,keyStop:1,step:1},wait:{arity:3,flags:["blocking"],keyStart:0,keyStop:0,requestPolicy:"all_shards",responsePolicy:"agg_min",step:0},waitaof:{arity:4,flags:["blocking"],keyStart:0,keyStop:0,
requestPolicy:"all_shards",responsePolicy:"agg_min",step:0},watch:{arity:-2,flags:["noscript","loading","stale","fast","allow_busy"],keyStart:1,keyStop:-1,step:1},xack:{arity:-4,flags:["write","fast"],
keyStart:1,keyStop:1,step:1},xackdel:{arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},xadd:{arity:-5,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},xautoclaim:{arity:-6,flags:[
"write","fast"],keyStart:1,keyStop:1,step:1},xcfgset:{arity:-2,flags:["write","fast"],keyStart:1,keyStop:1,step:1},xclaim:{arity:-6,flags:["write","fast"],keyStart:1,keyStop:1,step:1},xdel:{arity:-3,flags:[
"write","fast"],keyStart:1,keyStop:1,step:1},xdelex:{arity:-5,flags:["write","fast"],keyStart:1,keyStop:1,step:1},xgroup:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{create:{arity:-5,flags:[
"write","denyoom"],keyStart:2,keyStop:2,step:1},createconsumer:{arity:5,flags:["write","denyoom"],keyStart:2,keyStop:2,step:1},delconsumer:{arity:5,flags:["write"],keyStart:2,keyStop:2,step:1},destroy:{
arity:4,flags:["write"],keyStart:2,keyStop:2,step:1},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},setid:{arity:-5,flags:["write"],keyStart:2,keyStop:2,step:1}}},xidmprecord:{arity:5,
flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},xinfo:{arity:-2,flags:[],keyStart:0,keyStop:0,step:0,subcommands:{consumers:{arity:4,flags:["readonly"],keyStart:2,keyStop:2,step:1},groups:{
arity:3,flags:["readonly"],keyStart:2,keyStop:2,step:1},help:{arity:2,flags:["loading","stale"],keyStart:0,keyStop:0,step:0},stream:{arity:-3,flags:["readonly"],keyStart:2,keyStop:2,step:1}}},xlen:{arity:2,
flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},xnack:{arity:-7,flags:["write","fast"],keyStart:1,keyStop:1,step:1},xpending:{arity:-3,flags:["readonly"],keyStart:1,keyStop:1,step:1},xrange:{arity:-4,
flags:["readonly"],keyStart:1,keyStop:1,step:1},xread:{arity:-4,flags:["readonly","blocking","movablekeys"],keyStart:0,keyStop:0,step:0},xreadgroup:{arity:-7,flags:["write","blocking","movablekeys"],keyStart:0,
keyStop:0,step:0},xrevrange:{arity:-4,flags:["readonly"],keyStart:1,keyStop:1,step:1},xsetid:{arity:-3,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},xtrim:{arity:-4,flags:["write"],keyStart:1,
keyStop:1,step:1},zadd:{arity:-4,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},zcard:{arity:2,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},zcount:{arity:4,flags:["readonly","\
fast"],keyStart:1,keyStop:1,step:1},zdiff:{arity:-3,flags:["readonly","movablekeys"],keyStart:0,keyStop:0,step:0},zdiffstore:{arity:-4,flags:["write","denyoom","movablekeys"],keyStart:1,keyStop:1,step:1},
zincrby:{arity:4,flags:["write","denyoom","fast"],keyStart:1,keyStop:1,step:1},zinter:{arity:-3,flags:["readonly","movablekeys"],keyStart:0,keyStop:0,step:0},zintercard:{arity:-3,flags:["readonly","mo\
vablekeys"],keyStart:0,keyStop:0,step:0},zinterstore:{arity:-4,flags:["write","denyoom","movablekeys"],keyStart:1,keyStop:1,step:1},zlexcount:{arity:4,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},
zmove:{arity:-4,flags:["write","denyoom"],keyStart:1,keyStop:2,step:1},zmovemember:{arity:-6,flags:["write","denyoom"],keyStart:1,keyStop:2,step:1},zmpop:{arity:-4,flags:["write","movablekeys"],keyStart:0,
keyStop:0,step:0},zmscore:{arity:-3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},zpopmax:{arity:-2,flags:["write","fast"],keyStart:1,keyStop:1,step:1},zpopmin:{arity:-2,flags:["write","fast"],
keyStart:1,keyStop:1,step:1},zrandmember:{arity:-2,flags:["readonly"],keyStart:1,keyStop:1,step:1},zrange:{arity:-4,flags:["readonly"],keyStart:1,keyStop:1,step:1},zrangebylex:{arity:-4,flags:["readon\
ly"],keyStart:1,keyStop:1,step:1},zrangebyscore:{arity:-4,flags:["readonly"],keyStart:1,keyStop:1,step:1},zrangestore:{arity:-5,flags:["write","denyoom"],keyStart:1,keyStop:2,step:1},zrank:{arity:-3,flags:[
"readonly","fast"],keyStart:1,keyStop:1,step:1},zrem:{arity:-3,flags:["write","fast"],keyStart:1,keyStop:1,step:1},zremrangebylex:{arity:4,flags:["write"],keyStart:1,keyStop:1,step:1},zremrangebyrank:{
arity:4,flags:["write"],keyStart:1,keyStop:1,step:1},zremrangebyscore:{arity:4,flags:["write"],keyStart:1,keyStop:1,step:1},zrevrange:{arity:-4,flags:["readonly"],keyStart:1,keyStop:1,step:1},zrevrangebylex:{
arity:-4,flags:["readonly"],keyStart:1,keyStop:1,step:1},zrevrangebyscore:{arity:-4,flags:["readonly"],keyStart:1,keyStop:1,step:1},zrevrank:{arity:-3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},
zscan:{arity:-3,flags:["readonly"],keyStart:1,keyStop:1,step:1},zscore:{arity:3,flags:["readonly","fast"],keyStart:1,keyStop:1,step:1},zunion:{arity:-3,flags:["readonly","movablekeys"],keyStart:0,keyStop:0,
step:0},zunionstore:{arity:-4,flags:["write","denyoom","movablekeys"],keyStart:1,keyStop:1,step:1}}});var pe=y(Y=>{"use strict";var oo=Y&&Y.__importDefault||function(r){return r&&r.__esModule?r:{default:r}};Object.defineProperty(Y,"__esModule",{value:!0});Y.list=void 0;Y.exists=co;Y.hasFlag=lo;Y.getKeyIndexes=
uo;var ao=oo(Tr()),We=ao.default;Y.list=Object.keys(We);var Lt={};Y.list.forEach(r=>{Lt[r]=We[r].flags.reduce(function(e,t){return e[t]=!0,e},{})});function co(r,e){return r=e?.caseInsensitive?String(
r).toLowerCase():r,!!We[r]}o(co,"exists");function lo(r,e,t){if(r=t?.nameCaseInsensitive?String(r).toLowerCase():r,!Lt[r])throw new Error("Unknown command "+r);return!!Lt[r][e]}o(lo,"hasFlag");function uo(r,e,t){
r=t?.nameCaseInsensitive?String(r).toLowerCase():r;let s=We[r];if(!s)throw new Error("Unknown command "+r);if(!Array.isArray(e))throw new Error("Expect args to be an array");let i=s;for(let d=0;d<e.length&&
i.subcommands;d++){let u=i.subcommands[String(e[d]).toLowerCase()];if(!u)break;i=u}let n=[],a=!!(t&&t.parseExternalKey),c=o((d,u)=>{let h=[],f=Number(d[u]);for(let p=0;p<f;p++)h.push(p+u+1);return h},
"takeDynamicKeys"),l=o((d,u,h)=>{for(let f=u;f<d.length-1;f+=1)if(String(d[f]).toLowerCase()===h.toLowerCase())return f+1;return null},"takeKeyAfterToken");switch(r){case"zunionstore":case"zinterstore":case"\
zdiffstore":n.push(0,...c(e,1));break;case"eval":case"evalsha":case"eval_ro":case"evalsha_ro":case"fcall":case"fcall_ro":case"blmpop":case"bzmpop":n.push(...c(e,1));break;case"sdiffcard":case"sinterca\
rd":case"sunioncard":case"lmpop":case"zunion":case"zinter":case"zmpop":case"zintercard":case"zdiff":{n.push(...c(e,0));break}case"msetex":{let d=Number(e[0]);for(let u=0;u<d;u++)n.push(1+u*2);break}case"\
georadius":{n.push(0);let d=l(e,5,"STORE");d&&n.push(d);let u=l(e,5,"STOREDIST");u&&n.push(u);break}case"georadiusbymember":{n.push(0);let d=l(e,4,"STORE");d&&n.push(d);let u=l(e,4,"STOREDIST");u&&n.push(
u);break}case"sort":case"sort_ro":n.push(0);for(let d=1;d<e.length-1;d++){let u=e[d];if(typeof u!="string")continue;let h=u.toUpperCase();h==="GET"?(d+=1,u=e[d],u!=="#"&&(a?n.push([d,Rr(u)]):n.push(d))):
h==="BY"?(d+=1,a?n.push([d,Rr(e[d])]):n.push(d)):h==="STORE"&&(d+=1,n.push(d))}break;case"migrate":if(e[2]==="")for(let d=5;d<e.length-1;d++){let u=e[d];if(typeof u=="string"&&u.toUpperCase()==="KEYS"){
for(let h=d+1;h<e.length;h++)n.push(h);break}}else n.push(2);break;case"xreadgroup":case"xread":for(let d=r==="xread"?0:3;d<e.length-1;d++)if(String(e[d]).toUpperCase()==="STREAMS"){for(let u=d+1;u<=d+
(e.length-1-d)/2;u++)n.push(u);break}break;default:if(i.step>0){let d=i.keyStart-1,u=i.keyStop>0?i.keyStop:e.length+i.keyStop+1;for(let h=d;h<u;h+=i.step)n.push(h)}break}return n}o(uo,"getKeyIndexes");
function Rr(r){typeof r!="string"&&(r=String(r));let e=r.indexOf("->");return e===-1?r.length:e}o(Rr,"getExternalKeyNameLength")});var vr=y((Nu,Pr)=>{"use strict";var Ar=P("assert"),De=P("util");function Ce(r){Object.defineProperty(this,"message",{value:r||"",configurable:!0,writable:!0}),Error.captureStackTrace(this,this.constructor)}
o(Ce,"RedisError");De.inherits(Ce,Error);Object.defineProperty(Ce.prototype,"name",{value:"RedisError",configurable:!0,writable:!0});function Ft(r,e,t){Ar(e),Ar.strictEqual(typeof t,"number"),Object.defineProperty(
this,"message",{value:r||"",configurable:!0,writable:!0});let s=Error.stackTraceLimit;Error.stackTraceLimit=2,Error.captureStackTrace(this,this.constructor),Error.stackTraceLimit=s,this.offset=t,this.
buffer=e}o(Ft,"ParserError");De.inherits(Ft,Ce);Object.defineProperty(Ft.prototype,"name",{value:"ParserError",configurable:!0,writable:!0});function jt(r){Object.defineProperty(this,"message",{value:r||
"",configurable:!0,writable:!0});let e=Error.stackTraceLimit;Error.stackTraceLimit=2,Error.captureStackTrace(this,this.constructor),Error.stackTraceLimit=e}o(jt,"ReplyError");De.inherits(jt,Ce);Object.
defineProperty(jt.prototype,"name",{value:"ReplyError",configurable:!0,writable:!0});function Ke(r){Object.defineProperty(this,"message",{value:r||"",configurable:!0,writable:!0}),Error.captureStackTrace(
this,this.constructor)}o(Ke,"AbortError");De.inherits(Ke,Ce);Object.defineProperty(Ke.prototype,"name",{value:"AbortError",configurable:!0,writable:!0});function Gt(r){Object.defineProperty(this,"mess\
age",{value:r||"",configurable:!0,writable:!0}),Error.captureStackTrace(this,this.constructor)}o(Gt,"InterruptError");De.inherits(Gt,Ke);Object.defineProperty(Gt.prototype,"name",{value:"InterruptErro\
r",configurable:!0,writable:!0});Pr.exports={RedisError:Ce,ParserError:Ft,ReplyError:jt,AbortError:Ke,InterruptError:Gt}});var Or=y((Du,xr)=>{"use strict";var Mr=P("assert"),Te=class extends Error{static{o(this,"RedisError")}get name(){return this.constructor.name}},Qt=class extends Te{static{o(this,"ParserError")}constructor(e,t,s){
Mr(t),Mr.strictEqual(typeof s,"number");let i=Error.stackTraceLimit;Error.stackTraceLimit=2,super(e),Error.stackTraceLimit=i,this.offset=s,this.buffer=t}get name(){return this.constructor.name}},Ut=class extends Te{static{
o(this,"ReplyError")}constructor(e){let t=Error.stackTraceLimit;Error.stackTraceLimit=2,super(e),Error.stackTraceLimit=t}get name(){return this.constructor.name}},Je=class extends Te{static{o(this,"Ab\
ortError")}get name(){return this.constructor.name}},Ht=class extends Je{static{o(this,"InterruptError")}get name(){return this.constructor.name}};xr.exports={RedisError:Te,ParserError:Qt,ReplyError:Ut,
AbortError:Je,InterruptError:Ht}});var V=y((Lu,Ir)=>{"use strict";var fo=process.version.charCodeAt(1)<55&&process.version.charCodeAt(2)===46?vr():Or();Ir.exports=fo});var Nr=y(ce=>{"use strict";Object.defineProperty(ce,"__esModule",{value:!0});ce.tryCatch=ce.errorObj=void 0;ce.errorObj={e:{}};var zt;function ho(r,e){try{let t=zt;return zt=null,t.apply(this,arguments)}catch(t){
return ce.errorObj.e=t,ce.errorObj}}o(ho,"tryCatcher");function po(r){return zt=r,ho}o(po,"tryCatch");ce.tryCatch=po});var le=y(Yt=>{"use strict";Object.defineProperty(Yt,"__esModule",{value:!0});var Re=Nr();function Br(r){setTimeout(function(){throw r},0)}o(Br,"throwLater");function yo(r,e,t){return typeof e=="functi\
on"&&r.then(s=>{let i;t!==void 0&&Object(t).spread&&Array.isArray(s)?i=Re.tryCatch(e).apply(void 0,[null].concat(s)):i=s===void 0?Re.tryCatch(e)(null):Re.tryCatch(e)(null,s),i===Re.errorObj&&Br(i.e)},
s=>{if(!s){let n=new Error(s+"");Object.assign(n,{cause:s}),s=n}let i=Re.tryCatch(e)(s);i===Re.errorObj&&Br(i.e)}),r}o(yo,"asCallback");Yt.default=yo});var qe=y((Uu,Lr)=>{"use strict";var Dr=[0,4129,8258,12387,16516,20645,24774,28903,33032,37161,41290,45419,49548,53677,57806,61935,4657,528,12915,8786,21173,17044,29431,25302,37689,33560,45947,41818,54205,
50076,62463,58334,9314,13379,1056,5121,25830,29895,17572,21637,42346,46411,34088,38153,58862,62927,50604,54669,13907,9842,5649,1584,30423,26358,22165,18100,46939,42874,38681,34616,63455,59390,55197,51132,
18628,22757,26758,30887,2112,6241,10242,14371,51660,55789,59790,63919,35144,39273,43274,47403,23285,19156,31415,27286,6769,2640,14899,10770,56317,52188,64447,60318,39801,35672,47931,43802,27814,31879,
19684,23749,11298,15363,3168,7233,60846,64911,52716,56781,44330,48395,36200,40265,32407,28342,24277,20212,15891,11826,7761,3696,65439,61374,57309,53244,48923,44858,40793,36728,37256,33193,45514,41451,
53516,49453,61774,57711,4224,161,12482,8419,20484,16421,28742,24679,33721,37784,41979,46042,49981,54044,58239,62302,689,4752,8947,13010,16949,21012,25207,29270,46570,42443,38312,34185,62830,58703,54572,
50445,13538,9411,5280,1153,29798,25671,21540,17413,42971,47098,34713,38840,59231,63358,50973,55100,9939,14066,1681,5808,26199,30326,17941,22068,55628,51565,63758,59695,39368,35305,47498,43435,22596,18533,
30726,26663,6336,2273,14466,10403,52093,56156,60223,64286,35833,39896,43963,48026,19061,23124,27191,31254,2801,6864,10931,14994,64814,60687,56684,52557,48554,44427,40424,36297,31782,27655,23652,19525,
15522,11395,7392,3265,61215,65342,53085,57212,44955,49082,36825,40952,28183,32310,20053,24180,11923,16050,3793,7920];function mo(r){let e,t=0,s=0,i=[],n=r.length;for(;t<n;t++)e=r.charCodeAt(t),e<128?i[s++]=
e:e<2048?(i[s++]=e>>6|192,i[s++]=e&63|128):(e&64512)===55296&&t+1<r.length&&(r.charCodeAt(t+1)&64512)===56320?(e=65536+((e&1023)<<10)+(r.charCodeAt(++t)&1023),i[s++]=e>>18|240,i[s++]=e>>12&63|128,i[s++]=
e>>6&63|128,i[s++]=e&63|128):((e&63488)===55296&&(e=65533),i[s++]=e>>12|224,i[s++]=e>>6&63|128,i[s++]=e&63|128);return i}o(mo,"toUTF8Array");function Vt(r){let e,t=0,s=-1,i=!1,n=0,a=0,c=typeof r=="str\
ing"?mo(r):r,l=c.length;for(;t<l;){if(e=c[t++],i||s===-1)!i&&e===123&&(s=t);else if(e!==125)a=Dr[(e^a>>8)&255]^a<<8;else{if(t-1!==s)return a&16383;i=!0}n=Dr[(e^n>>8)&255]^n<<8}return n&16383}o(Vt,"gen\
erate");var qr=Vt;qr.generateMulti=o(function(e){let t=1,s=e.length,i=Vt(e[0]);for(;t<s;)if(Vt(e[t++])!==i)return-1;return i},"generateMulti");Lr.exports=qr});var jr=y(Xe=>{"use strict";Object.defineProperty(Xe,"__esModule",{value:!0});Xe.defaults=void 0;var go=/^(?:0|[1-9]\d*)$/;function So(r){return r==null}o(So,"isNil");function Fr(r,e){return r===e||Number.
isNaN(r)&&Number.isNaN(e)}o(Fr,"eq");function bo(r){return Number.isSafeInteger(r)&&r>=0}o(bo,"isLength");function ko(r){return r!=null&&typeof r!="function"&&bo(r.length)}o(ko,"isArrayLike");function _o(r){
return r!==null&&(typeof r=="object"||typeof r=="function")}o(_o,"isObject");function Eo(r,e=Number.MAX_SAFE_INTEGER){switch(typeof r){case"number":return Number.isInteger(r)&&r>=0&&r<e;case"symbol":return!1;case"\
string":return go.test(r)}}o(Eo,"isIndex");function wo(r,e,t){return _o(t)&&(typeof e=="number"&&ko(t)&&Eo(e)&&e<t.length||typeof e=="string"&&e in t)?Fr(t[e],r):!1}o(wo,"isIterateeCall");function Co(r,...e){
r=Object(r);let t=Object.prototype,s=e.length,i=s>2?e[2]:void 0;i&&wo(e[0],e[1],i)&&(s=1);for(let n=0;n<s;n++){if(So(e[n]))continue;let a=e[n];for(let c in a){let l=r[c];(l===void 0||!t.hasOwnProperty.
call(r,c)&&Fr(l,t[c]))&&(r[c]=a[c])}}return r}o(Co,"defaults");Xe.defaults=Co});var Gr=y(Ze=>{"use strict";Object.defineProperty(Ze,"__esModule",{value:!0});Ze.isArguments=void 0;function To(r){return r==null?r===void 0?"[object Undefined]":"[object Null]":Object.prototype.toString.
call(r)}o(To,"getTag");function Ro(r){return r!==null&&typeof r=="object"&&To(r)==="[object Arguments]"}o(Ro,"isArguments");Ze.isArguments=Ro});var $e=y(W=>{"use strict";var Ao=W&&W.__createBinding||(Object.create?(function(r,e,t,s){s===void 0&&(s=t);var i=Object.getOwnPropertyDescriptor(e,t);(!i||("get"in i?!e.__esModule:i.writable||i.configurable))&&
(i={enumerable:!0,get:o(function(){return e[t]},"get")}),Object.defineProperty(r,s,i)}):(function(r,e,t,s){s===void 0&&(s=t),r[s]=e[t]})),Qr=W&&W.__exportStar||function(r,e){for(var t in r)t!=="defaul\
t"&&!Object.prototype.hasOwnProperty.call(e,t)&&Ao(e,r,t)};Object.defineProperty(W,"__esModule",{value:!0});W.noop=void 0;function Po(){}o(Po,"noop");W.noop=Po;Qr(jr(),W);Qr(Gr(),W)});var Hr=y((Xu,Ur)=>{var Ae=1e3,Pe=Ae*60,ve=Pe*60,ye=ve*24,vo=ye*7,Mo=ye*365.25;Ur.exports=function(r,e){e=e||{};var t=typeof r;if(t==="string"&&r.length>0)return xo(r);if(t==="number"&&isFinite(r))return e.
long?Io(r):Oo(r);throw new Error("val is not a non-empty string or a valid number. val="+JSON.stringify(r))};function xo(r){if(r=String(r),!(r.length>100)){var e=/^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.
exec(r);if(e){var t=parseFloat(e[1]),s=(e[2]||"ms").toLowerCase();switch(s){case"years":case"year":case"yrs":case"yr":case"y":return t*Mo;case"weeks":case"week":case"w":return t*vo;case"days":case"day":case"\
d":return t*ye;case"hours":case"hour":case"hrs":case"hr":case"h":return t*ve;case"minutes":case"minute":case"mins":case"min":case"m":return t*Pe;case"seconds":case"second":case"secs":case"sec":case"s":
return t*Ae;case"milliseconds":case"millisecond":case"msecs":case"msec":case"ms":return t;default:return}}}}o(xo,"parse");function Oo(r){var e=Math.abs(r);return e>=ye?Math.round(r/ye)+"d":e>=ve?Math.
round(r/ve)+"h":e>=Pe?Math.round(r/Pe)+"m":e>=Ae?Math.round(r/Ae)+"s":r+"ms"}o(Oo,"fmtShort");function Io(r){var e=Math.abs(r);return e>=ye?et(r,e,ye,"day"):e>=ve?et(r,e,ve,"hour"):e>=Pe?et(r,e,Pe,"mi\
nute"):e>=Ae?et(r,e,Ae,"second"):r+" ms"}o(Io,"fmtLong");function et(r,e,t,s){var i=e>=t*1.5;return Math.round(r/t)+" "+s+(i?"s":"")}o(et,"plural")});var Wt=y(($u,zr)=>{function No(r){t.debug=t,t.default=t,t.coerce=l,t.disable=a,t.enable=i,t.enabled=c,t.humanize=Hr(),t.destroy=d,Object.keys(r).forEach(u=>{t[u]=r[u]}),t.names=[],t.skips=[],t.formatters=
{};function e(u){let h=0;for(let f=0;f<u.length;f++)h=(h<<5)-h+u.charCodeAt(f),h|=0;return t.colors[Math.abs(h)%t.colors.length]}o(e,"selectColor"),t.selectColor=e;function t(u){let h,f=null,p,g;function b(...T){
if(!b.enabled)return;let L=b,Ye=Number(new Date),eo=Ye-(h||Ye);L.diff=eo,L.prev=h,L.curr=Ye,h=Ye,T[0]=t.coerce(T[0]),typeof T[0]!="string"&&T.unshift("%O");let Ve=0;T[0]=T[0].replace(/%([a-zA-Z%])/g,(Dt,to)=>{
if(Dt==="%%")return"%";Ve++;let Cr=t.formatters[to];if(typeof Cr=="function"){let so=T[Ve];Dt=Cr.call(L,so),T.splice(Ve,1),Ve--}return Dt}),t.formatArgs.call(L,T),(L.log||t.log).apply(L,T)}return o(b,
"debug"),b.namespace=u,b.useColors=t.useColors(),b.color=t.selectColor(u),b.extend=s,b.destroy=t.destroy,Object.defineProperty(b,"enabled",{enumerable:!0,configurable:!1,get:o(()=>f!==null?f:(p!==t.namespaces&&
(p=t.namespaces,g=t.enabled(u)),g),"get"),set:o(T=>{f=T},"set")}),typeof t.init=="function"&&t.init(b),b}o(t,"createDebug");function s(u,h){let f=t(this.namespace+(typeof h>"u"?":":h)+u);return f.log=
this.log,f}o(s,"extend");function i(u){t.save(u),t.namespaces=u,t.names=[],t.skips=[];let h=(typeof u=="string"?u:"").trim().replace(/\s+/g,",").split(",").filter(Boolean);for(let f of h)f[0]==="-"?t.
skips.push(f.slice(1)):t.names.push(f)}o(i,"enable");function n(u,h){let f=0,p=0,g=-1,b=0;for(;f<u.length;)if(p<h.length&&(h[p]===u[f]||h[p]==="*"))h[p]==="*"?(g=p,b=f,p++):(f++,p++);else if(g!==-1)p=
g+1,b++,f=b;else return!1;for(;p<h.length&&h[p]==="*";)p++;return p===h.length}o(n,"matchesTemplate");function a(){let u=[...t.names,...t.skips.map(h=>"-"+h)].join(",");return t.enable(""),u}o(a,"disa\
ble");function c(u){for(let h of t.skips)if(n(u,h))return!1;for(let h of t.names)if(n(u,h))return!0;return!1}o(c,"enabled");function l(u){return u instanceof Error?u.stack||u.message:u}o(l,"coerce");function d(){
console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.")}return o(d,"destroy"),t.enable(t.load()),t}o(No,"s\
etup");zr.exports=No});var Yr=y((q,tt)=>{q.formatArgs=Do;q.save=qo;q.load=Lo;q.useColors=Bo;q.storage=Fo();q.destroy=(()=>{let r=!1;return()=>{r||(r=!0,console.warn("Instance method `debug.destroy()` is deprecated and no lo\
nger does anything. It will be removed in the next major version of `debug`."))}})();q.colors=["#0000CC","#0000FF","#0033CC","#0033FF","#0066CC","#0066FF","#0099CC","#0099FF","#00CC00","#00CC33","#00C\
C66","#00CC99","#00CCCC","#00CCFF","#3300CC","#3300FF","#3333CC","#3333FF","#3366CC","#3366FF","#3399CC","#3399FF","#33CC00","#33CC33","#33CC66","#33CC99","#33CCCC","#33CCFF","#6600CC","#6600FF","#663\
3CC","#6633FF","#66CC00","#66CC33","#9900CC","#9900FF","#9933CC","#9933FF","#99CC00","#99CC33","#CC0000","#CC0033","#CC0066","#CC0099","#CC00CC","#CC00FF","#CC3300","#CC3333","#CC3366","#CC3399","#CC3\
3CC","#CC33FF","#CC6600","#CC6633","#CC9900","#CC9933","#CCCC00","#CCCC33","#FF0000","#FF0033","#FF0066","#FF0099","#FF00CC","#FF00FF","#FF3300","#FF3333","#FF3366","#FF3399","#FF33CC","#FF33FF","#FF6\
600","#FF6633","#FF9900","#FF9933","#FFCC00","#FFCC33"];function Bo(){if(typeof window<"u"&&window.process&&(window.process.type==="renderer"||window.process.__nwjs))return!0;if(typeof navigator<"u"&&
navigator.userAgent&&navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/))return!1;let r;return typeof document<"u"&&document.documentElement&&document.documentElement.style&&document.documentElement.
style.WebkitAppearance||typeof window<"u"&&window.console&&(window.console.firebug||window.console.exception&&window.console.table)||typeof navigator<"u"&&navigator.userAgent&&(r=navigator.userAgent.toLowerCase().
match(/firefox\/(\d+)/))&&parseInt(r[1],10)>=31||typeof navigator<"u"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/)}o(Bo,"useColors");function Do(r){if(r[0]=(this.
useColors?"%c":"")+this.namespace+(this.useColors?" %c":" ")+r[0]+(this.useColors?"%c ":" ")+"+"+tt.exports.humanize(this.diff),!this.useColors)return;let e="color: "+this.color;r.splice(1,0,e,"color:\
 inherit");let t=0,s=0;r[0].replace(/%[a-zA-Z%]/g,i=>{i!=="%%"&&(t++,i==="%c"&&(s=t))}),r.splice(s,0,e)}o(Do,"formatArgs");q.log=console.debug||console.log||(()=>{});function qo(r){try{r?q.storage.setItem(
"debug",r):q.storage.removeItem("debug")}catch{}}o(qo,"save");function Lo(){let r;try{r=q.storage.getItem("debug")||q.storage.getItem("DEBUG")}catch{}return!r&&typeof process<"u"&&"env"in process&&(r=
process.env.DEBUG),r}o(Lo,"load");function Fo(){try{return localStorage}catch{}}o(Fo,"localstorage");tt.exports=Wt()(q);var{formatters:jo}=tt.exports;jo.j=function(r){try{return JSON.stringify(r)}catch(e){
return"[UnexpectedJSONParseError]: "+e.message}}});var Wr=y((x,rt)=>{var Go=P("tty"),st=P("util");x.init=Wo;x.log=zo;x.formatArgs=Uo;x.save=Yo;x.load=Vo;x.useColors=Qo;x.destroy=st.deprecate(()=>{},"Instance method `debug.destroy()` is deprecated and \
no longer does anything. It will be removed in the next major version of `debug`.");x.colors=[6,2,3,4,5,1];try{let r=io();r&&(r.stderr||r).level>=2&&(x.colors=[20,21,26,27,32,33,38,39,40,41,42,43,44,45,
56,57,62,63,68,69,74,75,76,77,78,79,80,81,92,93,98,99,112,113,128,129,134,135,148,149,160,161,162,163,164,165,166,167,168,169,170,171,172,173,178,179,184,185,196,197,198,199,200,201,202,203,204,205,206,
207,208,209,214,215,220,221])}catch{}x.inspectOpts=Object.keys(process.env).filter(r=>/^debug_/i.test(r)).reduce((r,e)=>{let t=e.substring(6).toLowerCase().replace(/_([a-z])/g,(i,n)=>n.toUpperCase()),
s=process.env[e];return/^(yes|on|true|enabled)$/i.test(s)?s=!0:/^(no|off|false|disabled)$/i.test(s)?s=!1:s==="null"?s=null:s=Number(s),r[t]=s,r},{});function Qo(){return"colors"in x.inspectOpts?!!x.inspectOpts.
colors:Go.isatty(process.stderr.fd)}o(Qo,"useColors");function Uo(r){let{namespace:e,useColors:t}=this;if(t){let s=this.color,i="\x1B[3"+(s<8?s:"8;5;"+s),n=`  ${i};1m${e} \x1B[0m`;r[0]=n+r[0].split(`
`).join(`
`+n),r.push(i+"m+"+rt.exports.humanize(this.diff)+"\x1B[0m")}else r[0]=Ho()+e+" "+r[0]}o(Uo,"formatArgs");function Ho(){return x.inspectOpts.hideDate?"":new Date().toISOString()+" "}o(Ho,"getDate");function zo(...r){
return process.stderr.write(st.formatWithOptions(x.inspectOpts,...r)+`
`)}o(zo,"log");function Yo(r){r?process.env.DEBUG=r:delete process.env.DEBUG}o(Yo,"save");function Vo(){return process.env.DEBUG}o(Vo,"load");function Wo(r){r.inspectOpts={};let e=Object.keys(x.inspectOpts);
for(let t=0;t<e.length;t++)r.inspectOpts[e[t]]=x.inspectOpts[e[t]]}o(Wo,"init");rt.exports=Wt()(x);var{formatters:Vr}=rt.exports;Vr.o=function(r){return this.inspectOpts.colors=this.useColors,st.inspect(
r,this.inspectOpts).split(`
`).map(e=>e.trim()).join(" ")};Vr.O=function(r){return this.inspectOpts.colors=this.useColors,st.inspect(r,this.inspectOpts)}});var Kr=y((rd,Kt)=>{typeof process>"u"||process.type==="renderer"||process.browser===!0||process.__nwjs?Kt.exports=Yr():Kt.exports=Wr()});var Zr=y(se=>{"use strict";Object.defineProperty(se,"__esModule",{value:!0});se.genRedactedString=se.getStringValue=se.MAX_ARGUMENT_LENGTH=void 0;var Ko=Kr(),Jt=200;se.MAX_ARGUMENT_LENGTH=Jt;var Jo="i\
oredis";function Jr(r){if(r!==null)switch(typeof r){case"boolean":return;case"number":return;case"object":if(Buffer.isBuffer(r))return r.toString("hex");if(Array.isArray(r))return r.join(",");try{return JSON.
stringify(r)}catch{return}case"string":return r}}o(Jr,"getStringValue");se.getStringValue=Jr;function Xr(r,e){let{length:t}=r;return t<=e?r:r.slice(0,e)+' ... <REDACTED full-length="'+t+'">'}o(Xr,"gen\
RedactedString");se.genRedactedString=Xr;function Xo(r){let e=(0,Ko.default)(`${Jo}:${r}`);function t(...s){if(e.enabled){for(let i=1;i<s.length;i++){let n=Jr(s[i]);typeof n=="string"&&n.length>Jt&&(s[i]=
Xr(n,Jt))}return e.apply(null,s)}}return o(t,"wrappedDebug"),Object.defineProperties(t,{namespace:{get(){return e.namespace}},enabled:{get(){return e.enabled}},destroy:{get(){return e.destroy}},log:{get(){
return e.log},set(s){e.log=s}}}),t}o(Xo,"genDebugFunction");se.default=Xo});var ei=y(Xt=>{"use strict";Object.defineProperty(Xt,"__esModule",{value:!0});var $r=`-----BEGIN CERTIFICATE-----
MIIDTzCCAjegAwIBAgIJAKSVpiDswLcwMA0GCSqGSIb3DQEBBQUAMD4xFjAUBgNV
BAoMDUdhcmFudGlhIERhdGExJDAiBgNVBAMMG1NTTCBDZXJ0aWZpY2F0aW9uIEF1
dGhvcml0eTAeFw0xMzEwMDExMjE0NTVaFw0yMzA5MjkxMjE0NTVaMD4xFjAUBgNV
BAoMDUdhcmFudGlhIERhdGExJDAiBgNVBAMMG1NTTCBDZXJ0aWZpY2F0aW9uIEF1
dGhvcml0eTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBALZqkh/DczWP
JnxnHLQ7QL0T4B4CDKWBKCcisriGbA6ZePWVNo4hfKQC6JrzfR+081NeD6VcWUiz
rmd+jtPhIY4c+WVQYm5PKaN6DT1imYdxQw7aqO5j2KUCEh/cznpLxeSHoTxlR34E
QwF28Wl3eg2vc5ct8LjU3eozWVk3gb7alx9mSA2SgmuX5lEQawl++rSjsBStemY2
BDwOpAMXIrdEyP/cVn8mkvi/BDs5M5G+09j0gfhyCzRWMQ7Hn71u1eolRxwVxgi3
TMn+/vTaFSqxKjgck6zuAYjBRPaHe7qLxHNr1So/Mc9nPy+3wHebFwbIcnUojwbp
4nctkWbjb2cCAwEAAaNQME4wHQYDVR0OBBYEFP1whtcrydmW3ZJeuSoKZIKjze3w
MB8GA1UdIwQYMBaAFP1whtcrydmW3ZJeuSoKZIKjze3wMAwGA1UdEwQFMAMBAf8w
DQYJKoZIhvcNAQEFBQADggEBAG2erXhwRAa7+ZOBs0B6X57Hwyd1R4kfmXcs0rta
lbPpvgULSiB+TCbf3EbhJnHGyvdCY1tvlffLjdA7HJ0PCOn+YYLBA0pTU/dyvrN6
Su8NuS5yubnt9mb13nDGYo1rnt0YRfxN+8DM3fXIVr038A30UlPX2Ou1ExFJT0MZ
uFKY6ZvLdI6/1cbgmguMlAhM+DhKyV6Sr5699LM3zqeI816pZmlREETYkGr91q7k
BpXJu/dtHaGxg1ZGu6w/PCsYGUcECWENYD4VQPd8N32JjOfu6vEgoEAwfPP+3oGp
Z4m3ewACcWOAenqflb+cQYC4PsF7qbXDmRaWrbKntOlZ3n0=
-----END CERTIFICATE-----
-----BEGIN CERTIFICATE-----
MIIGMTCCBBmgAwIBAgICEAAwDQYJKoZIhvcNAQELBQAwajELMAkGA1UEBhMCVVMx
CzAJBgNVBAgMAkNBMQswCQYDVQQHDAJDQTESMBAGA1UECgwJUmVkaXNMYWJzMS0w
KwYDVQQDDCRSZWRpc0xhYnMgUm9vdCBDZXJ0aWZpY2F0ZSBBdXRob3JpdHkwHhcN
MTgwMjI1MTUzNzM3WhcNMjgwMjIzMTUzNzM3WjBfMQswCQYDVQQGEwJVUzELMAkG
A1UECAwCQ0ExEjAQBgNVBAoMCVJlZGlzTGFiczEvMC0GA1UEAwwmUkNQIEludGVy
bWVkaWF0ZSBDZXJ0aWZpY2F0ZSBBdXRob3JpdHkwggIiMA0GCSqGSIb3DQEBAQUA
A4ICDwAwggIKAoICAQDf9dqbxc8Bq7Ctq9rWcxrGNKKHivqLAFpPq02yLPx6fsOv
Tq7GsDChAYBBc4v7Y2Ap9RD5Vs3dIhEANcnolf27QwrG9RMnnvzk8pCvp1o6zSU4
VuOE1W66/O1/7e2rVxyrnTcP7UgK43zNIXu7+tiAqWsO92uSnuMoGPGpeaUm1jym
hjWKtkAwDFSqvHY+XL5qDVBEjeUe+WHkYUg40cAXjusAqgm2hZt29c2wnVrxW25W
P0meNlzHGFdA2AC5z54iRiqj57dTfBTkHoBczQxcyw6hhzxZQ4e5I5zOKjXXEhZN
r0tA3YC14CTabKRus/JmZieyZzRgEy2oti64tmLYTqSlAD78pRL40VNoaSYetXLw
hhNsXCHgWaY6d5bLOc/aIQMAV5oLvZQKvuXAF1IDmhPA+bZbpWipp0zagf1P1H3s
UzsMdn2KM0ejzgotbtNlj5TcrVwpmvE3ktvUAuA+hi3FkVx1US+2Gsp5x4YOzJ7u
P1WPk6ShF0JgnJH2ILdj6kttTWwFzH17keSFICWDfH/+kM+k7Y1v3EXMQXE7y0T9
MjvJskz6d/nv+sQhY04xt64xFMGTnZjlJMzfQNi7zWFLTZnDD0lPowq7l3YiPoTT
t5Xky83lu0KZsZBo0WlWaDG00gLVdtRgVbcuSWxpi5BdLb1kRab66JptWjxwXQID
AQABo4HrMIHoMDoGA1UdHwQzMDEwL6AtoCuGKWh0dHBzOi8vcmwtY2Etc2VydmVy
LnJlZGlzbGFicy5jb20vdjEvY3JsMEYGCCsGAQUFBwEBBDowODA2BggrBgEFBQcw
AYYqaHR0cHM6Ly9ybC1jYS1zZXJ2ZXIucmVkaXNsYWJzLmNvbS92MS9vY3NwMB0G
A1UdDgQWBBQHar5OKvQUpP2qWt6mckzToeCOHDAfBgNVHSMEGDAWgBQi42wH6hM4
L2sujEvLM0/u8lRXTzASBgNVHRMBAf8ECDAGAQH/AgEAMA4GA1UdDwEB/wQEAwIB
hjANBgkqhkiG9w0BAQsFAAOCAgEAirEn/iTsAKyhd+pu2W3Z5NjCko4NPU0EYUbr
AP7+POK2rzjIrJO3nFYQ/LLuC7KCXG+2qwan2SAOGmqWst13Y+WHp44Kae0kaChW
vcYLXXSoGQGC8QuFSNUdaeg3RbMDYFT04dOkqufeWVccoHVxyTSg9eD8LZuHn5jw
7QDLiEECBmIJHk5Eeo2TAZrx4Yx6ufSUX5HeVjlAzqwtAqdt99uCJ/EL8bgpWbe+
XoSpvUv0SEC1I1dCAhCKAvRlIOA6VBcmzg5Am12KzkqTul12/VEFIgzqu0Zy2Jbc
AUPrYVu/+tOGXQaijy7YgwH8P8n3s7ZeUa1VABJHcxrxYduDDJBLZi+MjheUDaZ1
jQRHYevI2tlqeSBqdPKG4zBY5lS0GiAlmuze5oENt0P3XboHoZPHiqcK3VECgTVh
/BkJcuudETSJcZDmQ8YfoKfBzRQNg2sv/hwvUv73Ss51Sco8GEt2lD8uEdib1Q6z
zDT5lXJowSzOD5ZA9OGDjnSRL+2riNtKWKEqvtEG3VBJoBzu9GoxbAc7wIZLxmli
iF5a/Zf5X+UXD3s4TMmy6C4QZJpAA2egsSQCnraWO2ULhh7iXMysSkF/nzVfZn43
iqpaB8++9a37hWq14ZmOv0TJIDz//b2+KC4VFXWQ5W5QC6whsjT+OlG4p5ZYG0jo
616pxqo=
-----END CERTIFICATE-----
-----BEGIN CERTIFICATE-----
MIIFujCCA6KgAwIBAgIJAJ1aTT1lu2ScMA0GCSqGSIb3DQEBCwUAMGoxCzAJBgNV
BAYTAlVTMQswCQYDVQQIDAJDQTELMAkGA1UEBwwCQ0ExEjAQBgNVBAoMCVJlZGlz
TGFiczEtMCsGA1UEAwwkUmVkaXNMYWJzIFJvb3QgQ2VydGlmaWNhdGUgQXV0aG9y
aXR5MB4XDTE4MDIyNTE1MjA0MloXDTM4MDIyMDE1MjA0MlowajELMAkGA1UEBhMC
VVMxCzAJBgNVBAgMAkNBMQswCQYDVQQHDAJDQTESMBAGA1UECgwJUmVkaXNMYWJz
MS0wKwYDVQQDDCRSZWRpc0xhYnMgUm9vdCBDZXJ0aWZpY2F0ZSBBdXRob3JpdHkw
ggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQDLEjXy7YrbN5Waau5cd6g1
G5C2tMmeTpZ0duFAPxNU4oE3RHS5gGiok346fUXuUxbZ6QkuzeN2/2Z+RmRcJhQY
Dm0ZgdG4x59An1TJfnzKKoWj8ISmoHS/TGNBdFzXV7FYNLBuqZouqePI6ReC6Qhl
pp45huV32Q3a6IDrrvx7Wo5ZczEQeFNbCeCOQYNDdTmCyEkHqc2AGo8eoIlSTutT
ULOC7R5gzJVTS0e1hesQ7jmqHjbO+VQS1NAL4/5K6cuTEqUl+XhVhPdLWBXJQ5ag
54qhX4v+ojLzeU1R/Vc6NjMvVtptWY6JihpgplprN0Yh2556ewcXMeturcKgXfGJ
xeYzsjzXerEjrVocX5V8BNrg64NlifzTMKNOOv4fVZszq1SIHR8F9ROrqiOdh8iC
JpUbLpXH9hWCSEO6VRMB2xJoKu3cgl63kF30s77x7wLFMEHiwsQRKxooE1UhgS9K
2sO4TlQ1eWUvFvHSTVDQDlGQ6zu4qjbOpb3Q8bQwoK+ai2alkXVR4Ltxe9QlgYK3
StsnPhruzZGA0wbXdpw0bnM+YdlEm5ffSTpNIfgHeaa7Dtb801FtA71ZlH7A6TaI
SIQuUST9EKmv7xrJyx0W1pGoPOLw5T029aTjnICSLdtV9bLwysrLhIYG5bnPq78B
cS+jZHFGzD7PUVGQD01nOQIDAQABo2MwYTAdBgNVHQ4EFgQUIuNsB+oTOC9rLoxL
yzNP7vJUV08wHwYDVR0jBBgwFoAUIuNsB+oTOC9rLoxLyzNP7vJUV08wDwYDVR0T
AQH/BAUwAwEB/zAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZIhvcNAQELBQADggIBAHfg
z5pMNUAKdMzK1aS1EDdK9yKz4qicILz5czSLj1mC7HKDRy8cVADUxEICis++CsCu
rYOvyCVergHQLREcxPq4rc5Nq1uj6J6649NEeh4WazOOjL4ZfQ1jVznMbGy+fJm3
3Hoelv6jWRG9iqeJZja7/1s6YC6bWymI/OY1e4wUKeNHAo+Vger7MlHV+RuabaX+
hSJ8bJAM59NCM7AgMTQpJCncrcdLeceYniGy5Q/qt2b5mJkQVkIdy4TPGGB+AXDJ
D0q3I/JDRkDUFNFdeW0js7fHdsvCR7O3tJy5zIgEV/o/BCkmJVtuwPYOrw/yOlKj
TY/U7ATAx9VFF6/vYEOMYSmrZlFX+98L6nJtwDqfLB5VTltqZ4H/KBxGE3IRSt9l
FXy40U+LnXzhhW+7VBAvyYX8GEXhHkKU8Gqk1xitrqfBXY74xKgyUSTolFSfFVgj
mcM/X4K45bka+qpkj7Kfv/8D4j6aZekwhN2ly6hhC1SmQ8qjMjpG/mrWOSSHZFmf
ybu9iD2AYHeIOkshIl6xYIa++Q/00/vs46IzAbQyriOi0XxlSMMVtPx0Q3isp+ji
n8Mq9eOuxYOEQ4of8twUkUDd528iwGtEdwf0Q01UyT84S62N8AySl1ZBKXJz6W4F
UhWfa/HQYOAPDdEjNgnVwLI23b8t0TozyCWw7q8h
-----END CERTIFICATE-----

-----BEGIN CERTIFICATE-----
MIIEjzCCA3egAwIBAgIQe55B/ALCKJDZtdNT8kD6hTANBgkqhkiG9w0BAQsFADBM
MSAwHgYDVQQLExdHbG9iYWxTaWduIFJvb3QgQ0EgLSBSMzETMBEGA1UEChMKR2xv
YmFsU2lnbjETMBEGA1UEAxMKR2xvYmFsU2lnbjAeFw0yMjAxMjYxMjAwMDBaFw0y
NTAxMjYwMDAwMDBaMFgxCzAJBgNVBAYTAkJFMRkwFwYDVQQKExBHbG9iYWxTaWdu
IG52LXNhMS4wLAYDVQQDEyVHbG9iYWxTaWduIEF0bGFzIFIzIE9WIFRMUyBDQSAy
MDIyIFEyMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAmGmg1LW9b7Lf
8zDD83yBDTEkt+FOxKJZqF4veWc5KZsQj9HfnUS2e5nj/E+JImlGPsQuoiosLuXD
BVBNAMcUFa11buFMGMeEMwiTmCXoXRrXQmH0qjpOfKgYc5gHG3BsRGaRrf7VR4eg
ofNMG9wUBw4/g/TT7+bQJdA4NfE7Y4d5gEryZiBGB/swaX6Jp/8MF4TgUmOWmalK
dZCKyb4sPGQFRTtElk67F7vU+wdGcrcOx1tDcIB0ncjLPMnaFicagl+daWGsKqTh
counQb6QJtYHa91KvCfKWocMxQ7OIbB5UARLPmC4CJ1/f8YFm35ebfzAeULYdGXu
jE9CLor0OwIDAQABo4IBXzCCAVswDgYDVR0PAQH/BAQDAgGGMB0GA1UdJQQWMBQG
CCsGAQUFBwMBBggrBgEFBQcDAjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQW
BBSH5Zq7a7B/t95GfJWkDBpA8HHqdjAfBgNVHSMEGDAWgBSP8Et/qC5FJK5NUPpj
move4t0bvDB7BggrBgEFBQcBAQRvMG0wLgYIKwYBBQUHMAGGImh0dHA6Ly9vY3Nw
Mi5nbG9iYWxzaWduLmNvbS9yb290cjMwOwYIKwYBBQUHMAKGL2h0dHA6Ly9zZWN1
cmUuZ2xvYmFsc2lnbi5jb20vY2FjZXJ0L3Jvb3QtcjMuY3J0MDYGA1UdHwQvMC0w
K6ApoCeGJWh0dHA6Ly9jcmwuZ2xvYmFsc2lnbi5jb20vcm9vdC1yMy5jcmwwIQYD
VR0gBBowGDAIBgZngQwBAgIwDAYKKwYBBAGgMgoBAjANBgkqhkiG9w0BAQsFAAOC
AQEAKRic9/f+nmhQU/wz04APZLjgG5OgsuUOyUEZjKVhNGDwxGTvKhyXGGAMW2B/
3bRi+aElpXwoxu3pL6fkElbX3B0BeS5LoDtxkyiVEBMZ8m+sXbocwlPyxrPbX6mY
0rVIvnuUeBH8X0L5IwfpNVvKnBIilTbcebfHyXkPezGwz7E1yhUULjJFm2bt0SdX
y+4X/WeiiYIv+fTVgZZgl+/2MKIsu/qdBJc3f3TvJ8nz+Eax1zgZmww+RSQWeOj3
15Iw6Z5FX+NwzY/Ab+9PosR5UosSeq+9HhtaxZttXG1nVh+avYPGYddWmiMT90J5
ZgKnO/Fx2hBgTxhOTMYaD312kg==
-----END CERTIFICATE-----

-----BEGIN CERTIFICATE-----
MIIDXzCCAkegAwIBAgILBAAAAAABIVhTCKIwDQYJKoZIhvcNAQELBQAwTDEgMB4G
A1UECxMXR2xvYmFsU2lnbiBSb290IENBIC0gUjMxEzARBgNVBAoTCkdsb2JhbFNp
Z24xEzARBgNVBAMTCkdsb2JhbFNpZ24wHhcNMDkwMzE4MTAwMDAwWhcNMjkwMzE4
MTAwMDAwWjBMMSAwHgYDVQQLExdHbG9iYWxTaWduIFJvb3QgQ0EgLSBSMzETMBEG
A1UEChMKR2xvYmFsU2lnbjETMBEGA1UEAxMKR2xvYmFsU2lnbjCCASIwDQYJKoZI
hvcNAQEBBQADggEPADCCAQoCggEBAMwldpB5BngiFvXAg7aEyiie/QV2EcWtiHL8
RgJDx7KKnQRfJMsuS+FggkbhUqsMgUdwbN1k0ev1LKMPgj0MK66X17YUhhB5uzsT
gHeMCOFJ0mpiLx9e+pZo34knlTifBtc+ycsmWQ1z3rDI6SYOgxXG71uL0gRgykmm
KPZpO/bLyCiR5Z2KYVc3rHQU3HTgOu5yLy6c+9C7v/U9AOEGM+iCK65TpjoWc4zd
QQ4gOsC0p6Hpsk+QLjJg6VfLuQSSaGjlOCZgdbKfd/+RFO+uIEn8rUAVSNECMWEZ
XriX7613t2Saer9fwRPvm2L7DWzgVGkWqQPabumDk3F2xmmFghcCAwEAAaNCMEAw
DgYDVR0PAQH/BAQDAgEGMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYEFI/wS3+o
LkUkrk1Q+mOai97i3Ru8MA0GCSqGSIb3DQEBCwUAA4IBAQBLQNvAUKr+yAzv95ZU
RUm7lgAJQayzE4aGKAczymvmdLm6AC2upArT9fHxD4q/c2dKg8dEe3jgr25sbwMp
jjM5RcOO5LlXbKr8EpbsU8Yt5CRsuZRj+9xTaGdWPoO4zzUhw8lo/s7awlOqzJCK
6fBdRoyV3XpYKBovHd7NADdBj+1EbddTKJd+82cEHhXXipa0095MJ6RMG3NzdvQX
mcIfeg7jLQitChws/zyrVQ4PkX4268NXSb7hLi18YIvDQVETI53O9zJrlAGomecs
Mx86OyXShkDOOyyGeMlhLxS67ttVb9+E7gUJTb0o2HLO02JQZR7rkpeDMdmztcpH
WD9f
-----END CERTIFICATE-----`,Zo={RedisCloudFixed:{ca:$r},RedisCloudFlexible:{ca:$r}};Xt.default=Zo});var R=y(S=>{"use strict";Object.defineProperty(S,"__esModule",{value:!0});S.noop=S.isArguments=S.defaults=S.Debug=S.zipMap=S.isResp2SubscriberMode=S.CONNECTION_CLOSED_ERROR_MSG=S.shuffle=S.sample=S.resolveTLSProfile=
S.parseURL=S.optimizeErrorStack=S.toError=S.toArg=S.convertMapToArray=S.convertObjectToArray=S.timeout=S.packObject=S.isInt=S.wrapMultiResult=S.convertBufferToString=void 0;var Le=$e();Object.defineProperty(
S,"defaults",{enumerable:!0,get:o(function(){return Le.defaults},"get")});Object.defineProperty(S,"isArguments",{enumerable:!0,get:o(function(){return Le.isArguments},"get")});Object.defineProperty(S,
"noop",{enumerable:!0,get:o(function(){return Le.noop},"get")});var $o=Zr();S.Debug=$o.default;var ea=ei();function Zt(r,e){if(r instanceof Buffer)return r.toString(e);if(Array.isArray(r)){let t=r.length,
s=Array(t);for(let i=0;i<t;++i)s[i]=r[i]instanceof Buffer&&e==="utf8"?r[i].toString():Zt(r[i],e);return s}if(ta(r)){let t=Object.keys(r),s={};for(let i of t){let n=r[i],a=n instanceof Buffer&&e==="utf\
8"?n.toString():Zt(n,e);i==="__proto__"||i==="constructor"?Object.defineProperty(s,i,{value:a,configurable:!0,enumerable:!0,writable:!0}):s[i]=a}return s}return r}o(Zt,"convertBufferToString");S.convertBufferToString=
Zt;function ta(r){if(r===null||typeof r!="object")return!1;let e=Object.getPrototypeOf(r);return e===Object.prototype||e===null}o(ta,"isPlainObject");function sa(r){if(!r)return null;let e=[],t=r.length;
for(let s=0;s<t;++s){let i=r[s];i instanceof Error?e.push([i]):e.push([null,i])}return e}o(sa,"wrapMultiResult");S.wrapMultiResult=sa;function si(r){let e=parseFloat(r);return!isNaN(r)&&(e|0)===e}o(si,
"isInt");S.isInt=si;function ra(r){let e={},t=r.length;for(let s=1;s<t;s+=2)e[r[s-1]]=r[s];return e}o(ra,"packObject");S.packObject=ra;function ia(r,e){let t=null,s=o(function(){t&&(clearTimeout(t),t=
null,r.apply(this,arguments))},"run");return t=setTimeout(s,e,new Error("timeout")),s}o(ia,"timeout");S.timeout=ia;function na(r){let e=[],t=Object.keys(r);for(let s=0,i=t.length;s<i;s++)e.push(t[s],r[t[s]]);
return e}o(na,"convertObjectToArray");S.convertObjectToArray=na;function oa(r){let e=[],t=0;return r.forEach(function(s,i){e[t]=i,e[t+1]=s,t+=2}),e}o(oa,"convertMapToArray");S.convertMapToArray=oa;function aa(r){
return r===null||typeof r>"u"?"":typeof r=="number"&&Number.isInteger(r)&&!Number.isSafeInteger(r)?BigInt(r).toString():String(r)}o(aa,"toArg");S.toArg=aa;function ca(r){return r instanceof Error?r:new Error(
String(r))}o(ca,"toError");S.toError=ca;function la(r,e,t){let s=e.split(`
`),i="",n;for(n=1;n<s.length&&s[n].indexOf(t)!==-1;++n);for(let a=n;a<s.length;++a)i+=`
`+s[a];if(r.stack){let a=r.stack.indexOf(`
`);r.stack=r.stack.slice(0,a)+i}return r}o(la,"optimizeErrorStack");S.optimizeErrorStack=la;function ua(r){if(si(r))return{port:r};let e=r,t=/^rediss?:\/\//i.test(e),s=e.startsWith("//");if(e[0]==="/"&&
!s){let c=e.indexOf("?"),l={path:c===-1?e:e.slice(0,c)};if(c!==-1){let d={};new URLSearchParams(e.slice(c+1)).forEach((h,f)=>{d[f]=ti(f,h)}),(0,Le.defaults)(l,d)}return l}let i;t?i=new URL(e):s?i=new URL(
"redis:"+e):i=new URL("redis://"+e);let n={};i.searchParams.forEach((c,l)=>{n[l]=ti(l,c)});let a={};return(i.username||i.password)&&(a.username=decodeURIComponent(i.username),a.password=decodeURIComponent(
i.password)),i.pathname&&i.pathname!=="/"&&(t||s?i.pathname.length>1&&(a.db=i.pathname.slice(1)):a.path=i.pathname),i.hostname&&(a.host=i.hostname.replace(/^\[|\]$/g,"")),i.port&&(a.port=i.port),(0,Le.
defaults)(a,n),a}o(ua,"parseURL");S.parseURL=ua;function ti(r,e){if(r==="family"){let t=Number.parseInt(e,10);if(!Number.isNaN(t))return t}return e}o(ti,"parseURLQueryItem");function da(r){let e=r?.tls;
typeof e=="string"&&(e={profile:e});let t=ea.default[e?.profile];return t&&(e=Object.assign({},t,e),delete e.profile,r=Object.assign({},r,{tls:e})),r}o(da,"resolveTLSProfile");S.resolveTLSProfile=da;function fa(r,e=0){
let t=r.length;return e>=t?null:r[e+Math.floor(Math.random()*(t-e))]}o(fa,"sample");S.sample=fa;function ha(r){let e=r.length;for(;e>0;){let t=Math.floor(Math.random()*e);e--,[r[e],r[t]]=[r[t],r[e]]}return r}
o(ha,"shuffle");S.shuffle=ha;S.CONNECTION_CLOSED_ERROR_MSG="Connection is closed.";function pa(r){return!!r?.subscriber&&r?.protocol!==3}o(pa,"isResp2SubscriberMode");S.isResp2SubscriberMode=pa;function ya(r,e){
let t=new Map;return r.forEach((s,i)=>{t.set(s,e[i])}),t}o(ya,"zipMap");S.zipMap=ya});var ri=y(Me=>{"use strict";Object.defineProperty(Me,"__esModule",{value:!0});Me.parseBlockOption=Me.parseSecondsArgument=void 0;var $t=o(r=>{if(typeof r=="number")return r;if(Buffer.isBuffer(r))return $t(
r.toString());if(typeof r=="string"){let e=Number(r);return Number.isFinite(e)?e:void 0}},"parseNumberArgument"),ma=o(r=>{if(typeof r=="string")return r;if(Buffer.isBuffer(r))return r.toString()},"par\
seStringArgument"),ga=o(r=>{let e=$t(r);if(e!==void 0)return e<=0?0:e*1e3},"parseSecondsArgument");Me.parseSecondsArgument=ga;var Sa=o(r=>{for(let e=0;e<r.length;e++){let t=ma(r[e]);if(t&&t.toLowerCase()===
"block"){let s=$t(r[e+1]);return s===void 0?void 0:s<=0?0:s}}return null},"parseBlockOption");Me.parseBlockOption=Sa});var ii=y(E=>{"use strict";Object.defineProperty(E,"__esModule",{value:!0});E.sortedSetWithScorePairCommands=E.transformStreamReadReply=E.transformPairReply=E.transformVsimReply=E.wrapStreamMapPairs=E.
flattenNestedArrayItems=E.passthroughReplyTransformer=void 0;var ba=o(function(r){return r},"passthroughReplyTransformer");E.passthroughReplyTransformer=ba;var ka=o(function(r){if(!Array.isArray(r))return r;
let e=null;for(let t=0;t<r.length;t++){let s=r[t];Array.isArray(s)?(e||(e=r.slice(0,t)),e.push(...s)):e&&e.push(s)}return e??r},"flattenNestedArrayItems");E.flattenNestedArrayItems=ka;var _a={2:{legacy:E.
passthroughReplyTransformer,resp3:E.passthroughReplyTransformer},3:{legacy:E.flattenNestedArrayItems,resp3:E.passthroughReplyTransformer}},Ea={2:{legacy:E.flattenNestedArrayItems,resp3:E.passthroughReplyTransformer},
3:{legacy:E.flattenNestedArrayItems,resp3:E.passthroughReplyTransformer}},wa=o(function(r){if(!Array.isArray(r))return r;let e=[];for(let t=0;t<r.length;t+=2)e.push([r[t],r[t+1]]);return e},"wrapStrea\
mMapPairs");E.wrapStreamMapPairs=wa;var Ca={2:{legacy:E.passthroughReplyTransformer,resp3:E.passthroughReplyTransformer},3:{legacy:E.wrapStreamMapPairs,resp3:E.passthroughReplyTransformer}},Ta=o(function(r,e){
return Ea[e.protocol][e.replyMapping](r,e)},"transformVsimReply");E.transformVsimReply=Ta;var Ra=o(function(r,e){return _a[e.protocol][e.replyMapping](r,e)},"transformPairReply");E.transformPairReply=
Ra;var Aa=o(function(r,e){return Ca[e.protocol][e.replyMapping](r,e)},"transformStreamReadReply");E.transformStreamReadReply=Aa;E.sortedSetWithScorePairCommands=["zdiff","zinter","zpopmax","zpopmin","\
zunion","zrandmember","zrange","zrangebyscore","zrevrange","zrevrangebyscore"]});var z=y(ts=>{"use strict";Object.defineProperty(ts,"__esModule",{value:!0});var ni=pe(),Pa=qe(),va=le(),me=R(),Fe=ri(),re=ii(),Ma=new Set([re.transformPairReply,re.transformStreamReadReply,re.transformVsimReply]),
F=class r{static{o(this,"Command")}static{this.FLAGS={VALID_IN_SUBSCRIBER_MODE:["subscribe","psubscribe","unsubscribe","punsubscribe","ssubscribe","sunsubscribe","ping","quit"],VALID_IN_MONITOR_MODE:[
"monitor","auth"],ENTER_SUBSCRIBER_MODE:["subscribe","psubscribe","ssubscribe"],EXIT_SUBSCRIBER_MODE:["unsubscribe","punsubscribe","sunsubscribe"],WILL_DISCONNECT:["quit"],HANDSHAKE_COMMANDS:["auth","\
hello","select","client","readonly","info"],IGNORE_RECONNECT_ON_ERROR:["client"],BLOCKING_COMMANDS:["blpop","brpop","brpoplpush","blmove","blmovem","bzmove","bzpopmin","bzpopmax","bzmpop","blmpop","xr\
ead","xreadgroup"],LAST_ARG_TIMEOUT_COMMANDS:["blpop","brpop","brpoplpush","blmove","bzpopmin","bzpopmax"],FIRST_ARG_TIMEOUT_COMMANDS:["bzmpop","blmpop"],BLOCK_OPTION_COMMANDS:["xread","xreadgroup"],SENSITIVE_ARGS_COMMANDS:[
"auth","hello","migrate","acl","config","sentinel"]}}static{this._transformer={argument:{},reply:{}}}static checkFlag(e,t){return t=t.toLowerCase(),!!this.getFlagMap()[e][t]}static redactSensitiveArgs(e,t){
if(!r.checkFlag("SENSITIVE_ARGS_COMMANDS",e))return t;let s=o(c=>c<t.length?String(t[c]).toLowerCase():void 0,"token"),i=t.slice(),n=o(c=>{c<i.length&&(i[c]="[REDACTED]")},"redact"),a=o(c=>{let l=(t.length-
c)%2!==0;for(let d=c;d<t.length;d++)(l||(d-c)%2===1)&&n(d)},"redactParameterValues");switch(e.toLowerCase()){case"auth":return t.map(()=>"[REDACTED]");case"hello":for(let c=0;c<t.length;c++)s(c)==="au\
th"?(n(c+1),n(c+2),c+=2):s(c)==="setname"&&(c+=1);return i;case"migrate":for(let c=3;c<t.length;c++)if(s(c)==="auth")n(c+1),c+=1;else if(s(c)==="auth2")n(c+1),n(c+2),c+=2;else if(s(c)==="keys")break;return i;case"\
acl":if(s(0)==="setuser")for(let c=2;c<t.length;c++)/^[><#!]/.test(String(t[c]))&&n(c);return i;case"config":return s(0)==="set"&&a(1),i;case"sentinel":if(s(0)==="set")for(let c=2;c<t.length;c++)(s(c)===
"auth-pass"||s(c)==="auth-user")&&(n(c+1),c+=1);else s(0)==="config"&&s(1)==="set"&&a(2);return i;default:return t}}static setArgumentTransformer(e,t){this._transformer.argument[e]=t}static setReplyTransformer(e,t){
this._transformer.reply[e]=t}static getFlagMap(){return this.flagMap||(this.flagMap=Object.keys(r.FLAGS).reduce((e,t)=>(e[t]={},r.FLAGS[t].forEach(s=>{e[t][s]=!0}),e),{})),this.flagMap}constructor(e,t=[],s={},i){
if(this.name=e,this.inTransaction=!1,this.isTraced=!1,this.isResolved=!1,this.isSettled=!1,this.transformed=!1,this.replyEncoding=s.replyEncoding,this.protocol=2,this.replyMapping="legacy",this.errorStack=
s.errorStack,this.args=t.flat(),this.callback=i,this.initPromise(),s.keyPrefix){let n=s.keyPrefix instanceof Buffer,a=n?s.keyPrefix:null;this._iterateKeys(c=>c instanceof Buffer?(a===null&&(a=Buffer.from(
s.keyPrefix)),Buffer.concat([a,c])):n?Buffer.concat([s.keyPrefix,Buffer.from(String(c))]):s.keyPrefix+c)}s.readOnly&&(this.isReadOnly=!0)}getSlot(){if(typeof this.slot>"u"){let e=this.getKeys()[0];this.
slot=e==null?null:Pa(e)}return this.slot}getKeys(){return this._iterateKeys()}setReplyContext(e){this.protocol=e?.protocol??2,this.replyMapping=e?.replyMapping??"legacy"}toWritable(e){let t,s="*"+(this.
args.length+1)+`\r
$`+Buffer.byteLength(this.name)+`\r
`+this.name+`\r
`;if(this.bufferMode){let i=new es;i.push(s);for(let n=0;n<this.args.length;++n){let a=this.args[n];a instanceof Buffer?a.length===0?i.push(`$0\r
\r
`):(i.push("$"+a.length+`\r
`),i.push(a),i.push(`\r
`)):i.push("$"+Buffer.byteLength(a)+`\r
`+a+`\r
`)}t=i.toBuffer()}else{t=s;for(let i=0;i<this.args.length;++i){let n=this.args[i];t+="$"+Buffer.byteLength(n)+`\r
`+n+`\r
`}}return t}stringifyArguments(){for(let e=0;e<this.args.length;++e){let t=this.args[e];typeof t=="string"||(t instanceof Buffer?this.bufferMode=!0:this.args[e]=(0,me.toArg)(t))}}transformReply(e){this.
replyEncoding&&(e=(0,me.convertBufferToString)(e,this.replyEncoding));let t=r._transformer.reply[this.name];if(!t){let s=r._transformer.reply[this.name.toLowerCase()];Ma.has(s)&&(t=s)}return t&&(e=t(e,
{commandName:this.name,protocol:this.protocol,replyMapping:this.replyMapping})),e}setTimeout(e,t){this._commandTimeoutTimer||(this._commandDeadline=Date.now()+e,this._commandTimeoutTimer=setTimeout(()=>{
this.isSettled||this.reject(t?t():new Error("Command timed out"))},e))}extendTimeout(e,t){if(!this._commandTimeoutTimer||this.isSettled)return;let s=Date.now()+e,i=this._commandDeadline===void 0?s:Math.
max(this._commandDeadline,s);clearTimeout(this._commandTimeoutTimer),this._commandDeadline=i,this._commandTimeoutTimer=setTimeout(()=>{this.isSettled||this.reject(t?t():new Error("Command timed out"))},
i-Date.now())}setBlockingTimeout(e){if(e<=0)return;this._blockingTimeoutTimer&&(clearTimeout(this._blockingTimeoutTimer),this._blockingTimeoutTimer=void 0);let t=Date.now();this._blockingDeadline===void 0&&
(this._blockingDeadline=t+e);let s=this._blockingDeadline-t;if(s<=0){this.resolve(null);return}this._blockingTimeoutTimer=setTimeout(()=>{if(this.isSettled){this._blockingTimeoutTimer=void 0;return}this.
_blockingTimeoutTimer=void 0,this.resolve(null)},s)}extractBlockingTimeout(){let e=this.args;if(!e||e.length===0)return;let t=this.name.toLowerCase();if(t==="blmovem")return(0,Fe.parseSecondsArgument)(
e[4]);if(t==="bzmove")return(0,Fe.parseSecondsArgument)(e[3]);if(r.checkFlag("LAST_ARG_TIMEOUT_COMMANDS",t))return(0,Fe.parseSecondsArgument)(e[e.length-1]);if(r.checkFlag("FIRST_ARG_TIMEOUT_COMMANDS",
t))return(0,Fe.parseSecondsArgument)(e[0]);if(r.checkFlag("BLOCK_OPTION_COMMANDS",t))return(0,Fe.parseBlockOption)(e)}_clearTimers(){let e=this._commandTimeoutTimer;e&&(clearTimeout(e),delete this._commandTimeoutTimer);
let t=this._blockingTimeoutTimer;t&&(clearTimeout(t),delete this._blockingTimeoutTimer)}initPromise(){this.isResolved=!1,this.isSettled=!1;let e=new Promise((t,s)=>{if(!this.transformed){this.transformed=
!0;let i=r._transformer.argument[this.name];i&&(this.args=i(this.args)),this.stringifyArguments()}this.resolve=this._convertValue(t),this.reject=i=>{this._clearTimers(),this.isSettled=!0,this.errorStack?
s((0,me.optimizeErrorStack)(i,this.errorStack.stack,__dirname)):s(i)}});this.promise=(0,va.default)(e,this.callback)}_iterateKeys(e=t=>t){if(typeof this.keys>"u"&&(this.keys=[],(0,ni.exists)(this.name,
{caseInsensitive:!0}))){let t=(0,ni.getKeyIndexes)(this.name,this.args,{nameCaseInsensitive:!0});for(let s of t)this.args[s]=e(this.args[s]),this.keys.push(this.args[s])}return this.keys}_convertValue(e){
return t=>{try{this._clearTimers(),e(this.transformReply(t)),this.isResolved=!0,this.isSettled=!0}catch(s){this.reject(s)}return this.promise}}};ts.default=F;var oi=o(function(r){if(r.length===1){if(r[0]instanceof
Map)return(0,me.convertMapToArray)(r[0]);if(typeof r[0]=="object"&&r[0]!==null)return(0,me.convertObjectToArray)(r[0])}return r},"msetArgumentTransformer"),ai=o(function(r){if(r.length===2){if(r[1]instanceof
Map)return[r[0]].concat((0,me.convertMapToArray)(r[1]));if(typeof r[1]=="object"&&r[1]!==null)return[r[0]].concat((0,me.convertObjectToArray)(r[1]))}return r},"hsetArgumentTransformer");F.setArgumentTransformer(
"mset",oi);F.setArgumentTransformer("msetnx",oi);F.setArgumentTransformer("hset",ai);F.setArgumentTransformer("hmset",ai);F.setReplyTransformer("hgetall",function(r){if(Array.isArray(r)){let e={};for(let t=0;t<
r.length;t+=2){let s=r[t],i=r[t+1];s in e?Object.defineProperty(e,s,{value:i,configurable:!0,enumerable:!0,writable:!0}):e[s]=i}return e}return r});F.setReplyTransformer("vsim",re.transformVsimReply);
F.setReplyTransformer("hrandfield",re.transformPairReply);F.setReplyTransformer("xread",re.transformStreamReadReply);F.setReplyTransformer("xreadgroup",re.transformStreamReadReply);for(let r of re.sortedSetWithScorePairCommands)
F.setReplyTransformer(r,re.transformPairReply);var es=class{static{o(this,"MixedBuffers")}constructor(){this.length=0,this.items=[]}push(e){this.length+=Buffer.byteLength(e),this.items.push(e)}toBuffer(){
let e=Buffer.allocUnsafe(this.length),t=0;for(let s of this.items){let i=Buffer.byteLength(s);Buffer.isBuffer(s)?s.copy(e,t):e.write(s,t,i),t+=i}return e}}});var ci=y(rs=>{"use strict";Object.defineProperty(rs,"__esModule",{value:!0});var xa=V(),ss=class extends xa.RedisError{static{o(this,"ClusterAllFailedError")}static{this.defaultMessage="Failed to refr\
esh slots cache."}constructor(e,t){super(e),this.lastNodeError=t,Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};rs.default=ss});var it=y(ns=>{"use strict";Object.defineProperty(ns,"__esModule",{value:!0});var Oa=P("stream"),is=class extends Oa.Readable{static{o(this,"ScanStream")}constructor(e){super(e),this.opt=e,this._redisCursor=
"0",this._redisDrained=!1}_read(){if(this._redisDrained){this.push(null);return}let e=[this._redisCursor];this.opt.key!==void 0&&e.unshift(this.opt.key),this.opt.match!==void 0&&e.push("MATCH",this.opt.
match),this.opt.type&&e.push("TYPE",this.opt.type),this.opt.count&&e.push("COUNT",String(this.opt.count)),this.opt.noValues&&e.push("NOVALUES"),this.opt.redis[this.opt.command](e,(t,s)=>{if(t){this.emit(
"error",t);return}this._redisCursor=s[0]instanceof Buffer?s[0].toString():s[0],this._redisCursor==="0"&&(this._redisDrained=!0),this.push(s[1])})}close(){this._redisDrained=!0}};ns.default=is});var ge=y(O=>{"use strict";Object.defineProperty(O,"__esModule",{value:!0});O.getConnectionName=O.weightSrvRecords=O.groupSrvRecords=O.getUniqueHostnamesFromOptions=O.normalizeNodeOptions=O.nodeKeyToRedisOptions=
O.getNodeKey=O.waitForRedisReady=void 0;var nt=R(),Ia=P("net");function Na(r){return r.status==="ready"?Promise.resolve():r.status==="wait"?r.connect():r.status==="end"?Promise.reject(new Error(nt.CONNECTION_CLOSED_ERROR_MSG)):
new Promise((e,t)=>{let s=o(()=>{r.removeListener("end",i),e()},"onReady"),i=o(()=>{r.removeListener("ready",s),t(new Error(nt.CONNECTION_CLOSED_ERROR_MSG))},"onEnd");r.once("ready",s),r.once("end",i)})}
o(Na,"waitForRedisReady");O.waitForRedisReady=Na;function Ba(r){return r.port=r.port||6379,r.host=r.host||"127.0.0.1",r.host+":"+r.port}o(Ba,"getNodeKey");O.getNodeKey=Ba;function Da(r){let e=r.lastIndexOf(
":");if(e===-1)throw new Error(`Invalid node key ${r}`);return{host:r.slice(0,e),port:Number(r.slice(e+1))}}o(Da,"nodeKeyToRedisOptions");O.nodeKeyToRedisOptions=Da;function qa(r){return r.map(e=>{let t={};
if(typeof e=="object")Object.assign(t,e);else if(typeof e=="string")Object.assign(t,(0,nt.parseURL)(e));else if(typeof e=="number")t.port=e;else throw new Error("Invalid argument "+e);return typeof t.
port=="string"&&(t.port=parseInt(t.port,10)),delete t.db,t.port||(t.port=6379),t.host||(t.host="127.0.0.1"),(0,nt.resolveTLSProfile)(t)})}o(qa,"normalizeNodeOptions");O.normalizeNodeOptions=qa;function La(r){
let e={};return r.forEach(t=>{e[t.host]=!0}),Object.keys(e).filter(t=>!(0,Ia.isIP)(t))}o(La,"getUniqueHostnamesFromOptions");O.getUniqueHostnamesFromOptions=La;function Fa(r){let e={};for(let t of r)e.
hasOwnProperty(t.priority)?(e[t.priority].totalWeight+=t.weight,e[t.priority].records.push(t)):e[t.priority]={totalWeight:t.weight,records:[t]};return e}o(Fa,"groupSrvRecords");O.groupSrvRecords=Fa;function ja(r){
if(r.records.length===1)return r.totalWeight=0,r.records.shift();let e=Math.floor(Math.random()*(r.totalWeight+r.records.length)),t=0;for(let[s,i]of r.records.entries())if(t+=1+i.weight,t>e)return r.totalWeight-=
i.weight,r.records.splice(s,1),i}o(ja,"weightSrvRecords");O.weightSrvRecords=ja;function Ga(r,e){let t=`ioredis-cluster(${r})`;return e?`${t}:${e}`:t}o(Ga,"getConnectionName");O.getConnectionName=Ga});var yi=y(v=>{"use strict";Object.defineProperty(v,"__esModule",{value:!0});v.executeWithAutoPipelining=v.getFirstValueInFlattenedArray=v.shouldUseAutoPipelining=v.notAllowedAutoPipelineCommands=v.kCallbacks=
v.kExec=void 0;var di=$e(),li=qe(),ui=le(),ot=pe();v.kExec=Symbol("exec");v.kCallbacks=Symbol("callbacks");v.notAllowedAutoPipelineCommands=["auth","info","script","quit","cluster","pipeline","multi",
"subscribe","psubscribe","unsubscribe","punsubscribe","ssubscribe","sunsubscribe","select","client","hello","readonly","himport"];function fi(r,e){if(r._runningAutoPipelines.has(e)||!r._autoPipelines.
has(e))return;r._runningAutoPipelines.add(e);let t=r._autoPipelines.get(e);r._autoPipelines.delete(e);let s=t[v.kCallbacks];t[v.kCallbacks]=null,t.exec(function(i,n){if(r._runningAutoPipelines.delete(
e),i)for(let a=0;a<s.length;a++)process.nextTick(s[a],i);else for(let a=0;a<s.length;a++)process.nextTick(s[a],...n[a]);r._autoPipelines.has(e)&&fi(r,e)})}o(fi,"executeAutoPipeline");function Qa(r,e,t){
return e&&r.options.enableAutoPipelining&&!r.isPipeline&&!v.notAllowedAutoPipelineCommands.includes(t)&&!r.options.autoPipeliningIgnoredCommands.includes(t)}o(Qa,"shouldUseAutoPipelining");v.shouldUseAutoPipelining=
Qa;function hi(r){for(let e=0;e<r.length;e++){let t=r[e];if(typeof t=="string")return t;if(Array.isArray(t)||(0,di.isArguments)(t)){if(t.length===0)continue;return t[0]}let s=[t].flat();if(s.length>0)
return s[0]}}o(hi,"getFirstValueInFlattenedArray");v.getFirstValueInFlattenedArray=hi;function Ua(r,e){if((0,ot.exists)(r,{caseInsensitive:!0})){let t=e.flat(),s=(0,ot.getKeyIndexes)(r,t,{nameCaseInsensitive:!0});
if(s.length){let i=t[s[0]];return i instanceof Map?i.keys().next().value:typeof i=="object"&&i!==null&&!Buffer.isBuffer(i)?Object.keys(i)[0]:i}}return hi(e)}o(Ua,"getFirstKeyForCommand");function pi(r,e,t,s,i){
if(r.isCluster&&!r.slots.length)return r.status==="wait"&&r.connect().catch(di.noop),(0,ui.default)(new Promise(function(l,d){r.delayUntilReady(u=>{if(u){d(u);return}pi(r,e,t,s,null).then(l,d)})}),i);
let n="main";if(r.isCluster){let l=r.options.keyPrefix||"",d=Ua(t,s),u=Buffer.isBuffer(d)?li(Buffer.concat([Buffer.from(l),d])):li(`${l}${d}`),h=r.slots[u];n=h?h.join(","):`#slot:${u}`}if(r.isCluster&&
r.options.scaleReads!=="master"){let l=(0,ot.exists)(t)&&(0,ot.hasFlag)(t,"readonly");n+=l?":read":":write"}if(!r._autoPipelines.has(n)){let l=r.pipeline();l[v.kExec]=!1,l[v.kCallbacks]=[],r._autoPipelines.
set(n,l)}let a=r._autoPipelines.get(n);a[v.kExec]||(a[v.kExec]=!0,setImmediate(fi,r,n));let c=new Promise(function(l,d){(e==="call"||e==="callBuffer")&&s.unshift(t),(Object.prototype.hasOwnProperty.call(
r.scriptsSet,t)||r.addedBuiltinSet.has(t)?r[e]:a[e]).call(a,...s),a[v.kCallbacks].push(function(f,p){if(f){d(f);return}l(p)})});return(0,ui.default)(c,i)}o(pi,"executeWithAutoPipelining");v.executeWithAutoPipelining=
pi});var mi=y(as=>{"use strict";Object.defineProperty(as,"__esModule",{value:!0});var Ha=P("crypto"),za=z(),Ya=le(),os=class{static{o(this,"Script")}constructor(e,t=null,s="",i=!1){this.lua=e,this.numberOfKeys=
t,this.keyPrefix=s,this.readOnly=i,this.sha=(0,Ha.createHash)("sha1").update(e).digest("hex");let n=this.sha,a=new WeakSet;this.Command=class extends za.default{static{o(this,"CustomScriptCommand")}toWritable(l){
let d=this.reject;return this.reject=u=>{u.message.indexOf("NOSCRIPT")!==-1&&a.delete(l),d.call(this,u)},a.has(l)?this.name==="eval"&&(this.name="evalsha",this.args[0]=n):(a.add(l),this.name="eval",this.
args[0]=e),super.toWritable(l)}}}execute(e,t,s,i){typeof this.numberOfKeys=="number"&&t.unshift(this.numberOfKeys),this.keyPrefix&&(s.keyPrefix=this.keyPrefix),this.readOnly&&(s.readOnly=!0);let n=new this.
Command("evalsha",[this.sha,...t],s);return n.promise=n.promise.catch(a=>{if(a.message.indexOf("NOSCRIPT")===-1)throw a;let c=new this.Command("evalsha",[this.sha,...t],s);return(e.isPipeline?e.redis:
e).sendCommand(c)}),(0,Ya.default)(n.promise,i),e.sendCommand(n)}};as.default=os});var ct=y(ls=>{"use strict";Object.defineProperty(ls,"__esModule",{value:!0});var Va=pe(),at=yi(),Wa=z(),Ka=mi(),ie=class{static{o(this,"Commander")}constructor(){this.options={},this.scriptsSet={},this.
addedBuiltinSet=new Set}getBuiltinCommands(){return cs.slice(0)}createBuiltinCommand(e){return{string:ue(null,e,"utf8"),buffer:ue(null,e,null)}}addBuiltinCommand(e){this.addedBuiltinSet.add(e),this[e]=
ue(e,e,"utf8"),this[e+"Buffer"]=ue(e+"Buffer",e,null)}defineCommand(e,t){let s=new Ka.default(t.lua,t.numberOfKeys,this.options.keyPrefix,t.readOnly);this.scriptsSet[e]=s,this[e]=gi(e,e,s,"utf8"),this[e+
"Buffer"]=gi(e+"Buffer",e,s,null)}sendCommand(e,t,s){throw new Error('"sendCommand" is not implemented')}},cs=Va.list.filter(r=>r!=="monitor");cs.push("sentinel");cs.forEach(function(r){ie.prototype[r]=
ue(r,r,"utf8"),ie.prototype[r+"Buffer"]=ue(r+"Buffer",r,null)});ie.prototype.call=ue("call","utf8");ie.prototype.callBuffer=ue("callBuffer",null);ie.prototype.send_command=ie.prototype.call;function ue(r,e,t){
return typeof t>"u"&&(t=e,e=null),function(...s){let i=e||s.shift(),n=s[s.length-1];typeof n=="function"?s.pop():n=void 0;let a={errorStack:this.options.showFriendlyErrorStack?new Error:void 0,keyPrefix:this.
options.keyPrefix,replyEncoding:t};return(0,at.shouldUseAutoPipelining)(this,r,i)?(0,at.executeWithAutoPipelining)(this,r,i,s,n):this.sendCommand(new Wa.default(i,s,a,n))}}o(ue,"generateFunction");function gi(r,e,t,s){
return function(...i){let n=typeof i[i.length-1]=="function"?i.pop():void 0,a={replyEncoding:s};return this.options.showFriendlyErrorStack&&(a.errorStack=new Error),(0,at.shouldUseAutoPipelining)(this,
r,e)?(0,at.executeWithAutoPipelining)(this,r,e,i,n):t.execute(this,i,a,n)}}o(gi,"generateScriptingFunction");ls.default=ie});var xe=y(w=>{"use strict";Object.defineProperty(w,"__esModule",{value:!0});w.interceptHimportControlCommand=w.isHimportControlCommand=w.isInternalHimportCommand=w.unbindHimportCoordinator=w.setHimportRole=
w.interceptHimportPipeline=w.interceptHimportCommand=w.getHimportBinding=w.bindHimportCoordinator=w.cloneHimportFieldsets=w.hasHimportCoordinator=void 0;var bi=z(),Ja=R();w.hasHimportCoordinator=Symbol(
"hasHimportCoordinator");var Se=new WeakMap,ki=new WeakSet,Xa=(0,Ja.Debug)("himport");function Si(r){return r instanceof Buffer?Buffer.from(r):r}o(Si,"copyValue");function us(r){return Buffer.from(r).
toString("base64")}o(us,"canonicalize");function _i(r){return r===void 0?"":Buffer.isBuffer(r)?r.toString("utf8").toUpperCase():String(r).toUpperCase()}o(_i,"commandToken");function Za(r){if(r===void 0)
return;if(!Array.isArray(r))throw new TypeError("himportFieldsets must be an array");let e=new Set,t=r.map(s=>{if(!s||typeof s!="object")throw new TypeError("Each HIMPORT fieldset must be an object");
if(typeof s.name!="string"&&!Buffer.isBuffer(s.name))throw new TypeError("Each HIMPORT fieldset name must be a string or Buffer");if(!Array.isArray(s.fields))throw new TypeError("Each HIMPORT fieldset\
 fields value must be an array");let i=Si(s.name),n=us(i);if(e.has(n))throw new TypeError("Duplicate HIMPORT fieldset name");e.add(n);let a=s.fields.map(c=>{if(typeof c!="string"&&!Buffer.isBuffer(c))
throw new TypeError("Each HIMPORT field must be a string or Buffer");return Si(c)});return Object.freeze({name:i,fields:Object.freeze(a)})});return Object.freeze(t)}o(Za,"cloneHimportFieldsets");w.cloneHimportFieldsets=
Za;var ds=class{static{o(this,"HimportCoordinator")}constructor(e){this.definitionsByName=new Map,this.sessions=new WeakMap,this.managedSets=new WeakMap,this.definitions=e.map(t=>{let s={canonicalName:us(
t.name),name:t.name,fields:t.fields};return this.definitionsByName.set(s.canonicalName,s),s})}get size(){return this.definitions.length}beginSession(e){this.sessions.set(e,{fieldsets:new Map})}detach(e){
this.sessions.delete(e)}invalidate(e){let t=this.sessions.get(e);t&&t.fieldsets.clear()}getDefinitions(){return this.definitions}classify(e){let t=this.managedSets.get(e);if(t)return t;if(e.name.toLowerCase()!==
"himport"||_i(e.args[0])!=="SET")return;let s=e.args[2];if(typeof s!="string"&&!Buffer.isBuffer(s))return;let i=this.definitionsByName.get(us(s));if(!i)return;let n={definition:i,recoveryAttempts:0,recoveryInstalled:!1};
return this.managedSets.set(e,n),n}prepareCommand(e,t){let s=this.classify(t);if(s)return this.ensurePrepared(e,s.definition)}hasManagedSet(e){return e.some(t=>this.classify(t)!==void 0)}prepareCommands(e,t){
let s=new Set;for(let i of t){let n=this.prepareCommand(e,i);n&&s.add(n)}if(s.size!==0)return Promise.all(s).then(()=>{})}interceptCommand(e,t,s,i){if(t.isSettled)return!0;if(t.name.toLowerCase()==="r\
eset"&&this.invalidate(e),!this.classify(t))return!1;this.installRecovery(e,t,i);let a=this.consumeAllowedSend(e,t);if(!s||a)return!1;let c=this.prepareCommand(e,t);return c?(c.then(()=>{if(!t.isSettled)
try{this.allowNextSend(e,t),i()}catch(l){t.reject(l)}},l=>{t.isSettled||t.reject(l)}),!0):!1}allowNextSend(e,t){let s=this.classify(t);s&&(s.sendWithoutPreparationOn=e)}consumeAllowedSend(e,t){let s=this.
managedSets.get(t);return s?.sendWithoutPreparationOn!==e?!1:(s.sendWithoutPreparationOn=void 0,!0)}installRecovery(e,t,s){let i=this.classify(t);if(!i||(i.lastConnection=e,i.resumeSend=s,i.recoveryInstalled))
return;i.recoveryInstalled=!0;let n=t.reject;t.reject=a=>{if(t.isSettled)return;let c=i.lastConnection,l=i.resumeSend;if(i.recoveryAttempts>0||!c||!l||!oc(a)){n.call(t,a);return}i.recoveryAttempts+=1,
this.markUnprepared(c,i.definition);let d=this.ensurePrepared(c,i.definition);Promise.resolve(d).then(()=>{if(!t.isSettled)try{this.allowNextSend(c,t),l()}catch(u){n.call(t,u)}},u=>{t.isSettled||n.call(
t,u)})}}ensurePrepared(e,t){let s=this.getSession(e),i=s.fieldsets.get(t.canonicalName);if(i?.status==="prepared")return;if(i?.status==="preparing")return i.promise;let n=new bi.default("himport",["PR\
EPARE",t.name,...t.fields]);ki.add(n);let a=Promise.resolve(e.sendCommand(n)).then(()=>{if(this.sessions.get(e)!==s)return this.ensurePrepared(e,t)??Promise.resolve();let c=s.fieldsets.get(t.canonicalName);
c?.status==="preparing"&&c.promise===a&&s.fieldsets.set(t.canonicalName,{status:"prepared"})},c=>{if(this.sessions.get(e)!==s)return this.ensurePrepared(e,t)??Promise.resolve();let l=s.fieldsets.get(t.
canonicalName);throw l?.status==="preparing"&&l.promise===a&&s.fieldsets.delete(t.canonicalName),c});return s.fieldsets.set(t.canonicalName,{status:"preparing",promise:a}),a}getSession(e){let t=this.sessions.
get(e);return t||(t={fieldsets:new Map},this.sessions.set(e,t)),t}markUnprepared(e,t){let s=this.getSession(e).fieldsets;s.get(t.canonicalName)?.status==="prepared"&&s.delete(t.canonicalName)}};w.default=
ds;function $a(r,e,t){Se.set(r,{coordinator:e,role:t}),r[w.hasHimportCoordinator]=!0}o($a,"bindHimportCoordinator");w.bindHimportCoordinator=$a;function ec(r){return Se.get(r)}o(ec,"getHimportBinding");
w.getHimportBinding=ec;function tc(r,e,t,s){let i=Se.get(r);return!i||i.role==="replica"||Ei(e)?!1:i.coordinator.interceptCommand(r,e,t,s)}o(tc,"interceptHimportCommand");w.interceptHimportCommand=tc;
function sc({owner:r,commands:e,slot:t,preferredNodeKey:s,setDestination:i,resume:n,reject:a}){let c=Se.get(r);if(!c||!c.coordinator.hasManagedSet(e))return!1;let l=r;if(c.role==="cluster"){let u=s??r.
slots?.[t]?.[0],h=r.connectionPool,f=u&&h?.getInstanceByKey(u)||h?.getSampleInstance("master");if(!f)return a(new Error("No master node is available for the pipeline")),!0;l=f,i(l)}let d=c.coordinator.
prepareCommands(l,e);return d?(d.then(()=>{try{n()}catch(u){a(u)}},u=>{a(u)}),!0):!1}o(sc,"interceptHimportPipeline");w.interceptHimportPipeline=sc;function rc(r,e){let t=Se.get(r);t&&(t.role=e)}o(rc,
"setHimportRole");w.setHimportRole=rc;function ic(r){let e=Se.get(r);e&&(e.coordinator.detach(r),Se.delete(r)),r[w.hasHimportCoordinator]=!1}o(ic,"unbindHimportCoordinator");w.unbindHimportCoordinator=
ic;function Ei(r){return ki.has(r)}o(Ei,"isInternalHimportCommand");w.isInternalHimportCommand=Ei;function wi(r){return r.name.toLowerCase()!=="himport"?!1:["PREPARE","DISCARD","DISCARDALL"].includes(
_i(r.args[0]))}o(wi,"isHimportControlCommand");w.isHimportControlCommand=wi;function nc(r,e){if(!wi(e)||r.length===0)return!1;let t=r.map(s=>{let i=new bi.default(e.name,e.args);return s.sendCommand(i),
i.promise});return Promise.allSettled(t).then(s=>{let i,n=!1;for(let a of s){if(a.status==="rejected"){e.reject(a.reason);return}n?String(a.value)!==String(i)&&Xa("divergent HIMPORT reply across maste\
rs (%s != %s)",a.value,i):(i=a.value,n=!0)}e.resolve(i)}),!0}o(nc,"interceptHimportControlCommand");w.interceptHimportControlCommand=nc;function oc(r){return r.message.toLowerCase().includes("no such \
fieldset")}o(oc,"isMissingFieldsetError")});var ps=y(hs=>{"use strict";Object.defineProperty(hs,"__esModule",{value:!0});var fs=qe(),Ci=pe(),Ti=le(),ac=P("util"),cc=z(),lc=P("buffer"),uc=R(),Ri=ge(),dc=ct(),fc=xe();function hc(r,e){let t=fs(e[0]),
s=r._groupsBySlot[t];for(let i=1;i<e.length;i++)if(r._groupsBySlot[fs(e[i])]!==s)return-1;return t}o(hc,"generateMultiWithNodes");function pc(r){let e=typeof r?.message=="string"&&r.message.split(" ")[0];
return e==="MOVED"||e==="ASK"||e==="TRYAGAIN"}o(pc,"isRedirectionError");function Ai(r){return(0,Ci.exists)(r.name,{caseInsensitive:!0})&&(0,Ci.hasFlag)(r.name,"readonly",{nameCaseInsensitive:!0})}o(Ai,
"isReadOnly");function yc(r,e,t){let s=e.reject;e.reject=function(i){if(e.reject=s,!pc(i)){s.call(e,i);return}e.pipelineIndex=void 0,e.redirection={error:i,from:t.redis},r.sendCommand(e)}}o(yc,"resend\
OnRedirection");var de=class extends dc.default{static{o(this,"Pipeline")}constructor(e){super(),this.redis=e,this.isPipeline=!0,this.replyPending=0,this._queue=[],this._result=[],this._transactions=0,
this._shaToScript={},this.isCluster=this.redis.constructor.name==="Cluster"||this.redis.isCluster,this.options=e.options,Object.keys(e.scriptsSet).forEach(s=>{let i=e.scriptsSet[s];this._shaToScript[i.
sha]=i,this[s]=e[s],this[s+"Buffer"]=e[s+"Buffer"]}),e.addedBuiltinSet.forEach(s=>{this[s]=e[s],this[s+"Buffer"]=e[s+"Buffer"]}),this.promise=new Promise((s,i)=>{this.resolve=s,this.reject=i});let t=this;
Object.defineProperty(this,"length",{get:o(function(){return t._queue.length},"get")})}fillResult(e,t){if(this._queue[t].name==="exec"&&Array.isArray(e[1])){let i=e[1].length;for(let n=0;n<i;n++){if(e[1][n]instanceof
Error)continue;let a=this._queue[t-(i-n)];try{e[1][n]=a.transformReply(e[1][n])}catch(c){e[1][n]=c}}}if(this._result[t]=e,--this.replyPending)return;if(this.isCluster){let i=!0,n;for(let a=0;a<this._result.
length;++a){let c=this._result[a][0],l=this._queue[a];if(c){if(l.name==="exec"&&c.message==="EXECABORT Transaction discarded because of previous errors.")continue;if(!n)n={name:c.name,message:c.message};else if(n.
name!==c.name||n.message!==c.message){i=!1;break}}else if(!l.inTransaction&&!Ai(l)){i=!1;break}}if(n&&i){let a=this,c=n.message.split(" "),l=this._queue,d=!1;this._queue=[];for(let p=0;p<l.length;++p){
if(c[0]==="ASK"&&!d&&l[p].name!=="asking"&&(!l[p-1]||l[p-1].name!=="asking")){let g=new cc.default("asking");g.ignore=!0,this.sendCommand(g)}l[p].initPromise(),this.sendCommand(l[p]),d=l[p].inTransaction}
let u=!0;typeof this.leftRedirections>"u"&&(this.leftRedirections={});let h=o(function(){a.exec()},"exec"),f=this.redis;if(f.handleError(n,this.leftRedirections,{moved:o(function(p,g){let b=f.natMapper(
g),T=(0,Ri.getNodeKey)(b);f.connectionPool.findOrCreate(b),a.preferKey=T,f.slots[p]?f.slots[p][0]!==T&&(f.slots[p]=[T]):f.slots[p]=[T],f._groupsBySlot[p]=f._groupsIds[f.slots[p].join(";")],f.refreshSlotsCache(),
a.exec()},"moved"),ask:o(function(p,g){let b=f.natMapper(g);f.connectionPool.findOrCreate(b),a.preferKey=(0,Ri.getNodeKey)(b),a.exec()},"ask"),tryagain:h,clusterDown:h,connectionClosed:h,maxRedirections:o(
()=>{u=!1},"maxRedirections"),defaults:o(()=>{u=!1},"defaults")}),u)return}}let s=0;for(let i=0;i<this._queue.length-s;++i)this._queue[i+s].ignore&&(s+=1),this._result[i]=this._result[i+s];this.resolve(
this._result.slice(0,this._result.length-s))}sendCommand(e){this._transactions>0&&(e.inTransaction=!0);let t=this._queue.length;return e.pipelineIndex=t,e.promise.then(s=>{this.fillResult([null,s],t)}).
catch(s=>{this.fillResult([s],t)}),this._queue.push(e),this}addBatch(e){let t,s,i;for(let n=0;n<e.length;++n)t=e[n],s=t[0],i=t.slice(1),this[s].apply(this,i);return this}};hs.default=de;var mc=de.prototype.
multi;de.prototype.multi=function(){return this._transactions+=1,mc.apply(this,arguments)};var Pi=de.prototype.execBuffer;de.prototype.execBuffer=(0,ac.deprecate)(function(){return this._transactions>
0&&(this._transactions-=1),Pi.apply(this,arguments)},"Pipeline#execBuffer: Use Pipeline#exec instead");de.prototype.exec=function(r){if(this.isCluster&&!this.redis.slots.length)return this.redis.status===
"wait"&&this.redis.connect().catch(uc.noop),r&&!this.nodeifiedPromise&&(this.nodeifiedPromise=!0,(0,Ti.default)(this.promise,r)),this.redis.delayUntilReady(a=>{if(a){this.reject(a);return}this.exec(r)}),
this.promise;if(this._transactions>0)return this._transactions-=1,Pi.apply(this,arguments);this.nodeifiedPromise||(this.nodeifiedPromise=!0,(0,Ti.default)(this.promise,r)),this._queue.length||this.resolve(
[]);let e;if(this.isCluster){let a=[];for(let c=0;c<this._queue.length;c++){let l=this._queue[c].getKeys();if(l.length&&a.push(l[0]),l.length&&fs.generateMulti(l)<0)return this.reject(new Error("All t\
he keys in a pipeline command should belong to the same slot")),this.promise}if(a.length){if(e=hc(this.redis,a),e<0)return this.reject(new Error("All keys in the pipeline should belong to the same slo\
ts allocation group")),this.promise}else e=Math.random()*16384|0}let t=this,s;return(0,fc.interceptHimportPipeline)({owner:t.redis,commands:t._queue,slot:e,preferredNodeKey:t.preferKey,setDestination(a){
s={slot:e,redis:a}},resume:n,reject(a){t.reject(a)}})||n(),this.promise;function n(){let a=t.replyPending=t._queue.length;t.isCluster&&!s&&(s={slot:e,redis:t.redis.connectionPool.nodes.all[t.preferKey]});
let c="",l,d={isPipeline:!0,containsMulti:t._queue.some(h=>h.name==="multi"),destination:t.isCluster?s:{redis:t.redis},write(h){typeof h!="string"?(l||(l=[]),c&&(l.push(Buffer.from(c,"utf8")),c=""),l.
push(h)):(c.length+h.length>=lc.constants.MAX_STRING_LENGTH&&(l||(l=[]),c&&(l.push(Buffer.from(c,"utf8")),c="")),c+=h),--a||(l?(c&&l.push(Buffer.from(c,"utf8")),d.destination.redis.stream.write(Buffer.
concat(l))):d.destination.redis.stream.write(c),a=t._queue.length,c="",l=void 0)}},u=t.isCluster&&t.redis.options.maxRedirections>0;for(let h=0;h<t._queue.length;++h){let f=t._queue[h];u&&!f.ignore&&!f.
inTransaction&&f.name!=="exec"&&(!d.containsMulti||Ai(f))&&yc(t.redis,f,s),t.redis.sendCommand(f,d,s)}return t.promise}o(n,"execPipeline")}});var gs=y(K=>{"use strict";Object.defineProperty(K,"__esModule",{value:!0});K.traceConnect=K.traceBatch=K.traceCommand=K.sanitizeArgs=void 0;var gc=[{regex:/^ECHO/i,args:0},{regex:/^(GETSET|LPUSH|MSET|PFA|PSETEX|PUBLISH|RPUSH|SADD|SET|SPUBLISH|XADD|ZADD)/i,
args:1},{regex:/^(HSET|HMSET|LSET|LINSERT)/i,args:2},{regex:/^(ACL|BIT|B[LRZ]|CLIENT|CLUSTER|CONFIG|COMMAND|DECR|DEL|EVAL|EX|FUNCTION|GEO|GET|HINCR|HMGET|HSCAN|INCR|L[TRLM]|MEMORY|P[EFISTU]|RPOP|S[CDIMORSU]|XACK|X[CDGILPRT]|Z[CDILMPRS])/i,
args:-1}];function Sc(r,e){let t=0;for(let i of gc)if(i.regex.test(r)){t=i.args;break}if(t===-1)return e.map(i=>String(i));let s=[];for(let i=0;i<e.length;i++)i<t?s.push(String(e[i])):s.push("?");return s}
o(Sc,"sanitizeArgs");K.sanitizeArgs=Sc;var je=(()=>{try{return"getBuiltinModule"in process?process.getBuiltinModule("node:diagnostics_channel"):P("node:diagnostics_channel")}catch{return}})(),ys=je&&typeof je.
tracingChannel=="function",vi=ys?je.tracingChannel("ioredis:command"):void 0,Mi=ys?je.tracingChannel("ioredis:batch"):void 0,xi=ys?je.tracingChannel("ioredis:connect"):void 0;function ms(r){return!!r&&
r.hasSubscribers!==!1}o(ms,"shouldTrace");var Oi=o(()=>{},"noop");function bc(r,e){if(!ms(vi))return r();let t=vi.tracePromise(r,e());return t.catch(Oi),t}o(bc,"traceCommand");K.traceCommand=bc;function kc(r,e){
if(!ms(Mi))return r();let t=Mi.tracePromise(r,e());return t.catch(Oi),t}o(kc,"traceBatch");K.traceBatch=kc;function _c(r,e){return ms(xi)?xi.tracePromise(r,e()):r()}o(_c,"traceConnect");K.traceConnect=
_c});var ks=y(lt=>{"use strict";Object.defineProperty(lt,"__esModule",{value:!0});lt.addTransactionSupport=void 0;var Ss=R(),bs=le(),Ii=ps(),Ec=gs();function wc(r){r.pipeline=function(s){let i=new Ii.default(
this);return Array.isArray(s)&&i.addBatch(s),i};let{multi:e}=r;r.multi=function(s,i){if(typeof i>"u"&&!Array.isArray(s)&&(i=s,s=null),i&&i.pipeline===!1)return e.call(this);let n=new Ii.default(this);
n.multi(),Array.isArray(s)&&n.addBatch(s);let a=n.exec;n.exec=function(l){if(this.isCluster&&!this.redis.slots.length)return this.redis.status==="wait"&&this.redis.connect().catch(Ss.noop),(0,bs.default)(
new Promise((f,p)=>{this.redis.delayUntilReady(g=>{if(g){p(g);return}this.exec(n).then(f,p)})}),l);if(this._transactions>0&&a.call(n),this.nodeifiedPromise)return a.call(n);let d=Math.max(n.length-2,0),
u=o(()=>a.call(n).then(function(f){let p=f[f.length-1];if(typeof p>"u")throw new Error("Pipeline cannot be used to send any commands when the `exec()` has been called on it.");if(p[0]){p[0].previousErrors=
[];for(let g=0;g<f.length-1;++g)f[g][0]&&f[g][0]!==p[0]&&p[0].previousErrors.push(f[g][0]);throw p[0]}return(0,Ss.wrapMultiResult)(p[1])}),"execAndUnwrap"),h="_buildBatchContext"in this.redis?(0,Ec.traceBatch)(
u,()=>this.redis._buildBatchContext(d)):u();return(0,bs.default)(h,l)};let{execBuffer:c}=n;return n.execBuffer=function(l){return this._transactions>0&&c.call(n),n.exec(l)},n};let{exec:t}=r;r.exec=function(s){
return(0,bs.default)(t.call(this).then(function(i){return Array.isArray(i)&&(i=(0,Ss.wrapMultiResult)(i)),i}),s)}}o(wc,"addTransactionSupport");lt.addTransactionSupport=wc});var Es=y(_s=>{"use strict";Object.defineProperty(_s,"__esModule",{value:!0});function Cc(r,e){Object.getOwnPropertyNames(e.prototype).forEach(t=>{Object.defineProperty(r.prototype,t,Object.getOwnPropertyDescriptor(
e.prototype,t))})}o(Cc,"applyMixin");_s.default=Cc});var Bi=y(ut=>{"use strict";Object.defineProperty(ut,"__esModule",{value:!0});ut.DEFAULT_CLUSTER_OPTIONS=void 0;var Ni=P("dns");ut.DEFAULT_CLUSTER_OPTIONS={clusterRetryStrategy:o(r=>Math.min(100+r*2,2e3),
"clusterRetryStrategy"),clusterNodeRetryStrategy:null,enableOfflineQueue:!0,commandTimeoutIncludesOfflineQueue:!1,enableReadyCheck:!0,scaleReads:"master",subscriberNodeRole:"all",maxRedirections:16,retryDelayOnMoved:0,
retryDelayOnFailover:100,retryDelayOnClusterDown:100,retryDelayOnTryAgain:100,slotsRefreshTimeout:1e3,useSRVRecords:!1,resolveSrv:Ni.resolveSrv,dnsLookup:Ni.lookup,enableAutoPipelining:!1,autoPipeliningIgnoredCommands:[],
shardedSubscribers:!1,shardedSubscriberHealthCheckInterval:1e4}});var qi=y(Ts=>{"use strict";Object.defineProperty(Ts,"__esModule",{value:!0});var Di=ge(),ws=R(),Tc=ne(),J=(0,ws.Debug)("cluster:subscriber"),Cs=class{static{o(this,"ClusterSubscriber")}constructor(e,t,s="\
all",i=!1){this.connectionPool=e,this.emitter=t,this.subscriberNodeRole=s,this.isSharded=i,this.started=!1,this.subscriber=null,this.slotRange=[],this.onSubscriberEnd=()=>{if(!this.started){J("subscri\
ber has disconnected, but ClusterSubscriber is not started, so not reconnecting.");return}J("subscriber has disconnected, selecting a new one..."),this.selectSubscriber()},this.connectionPool.on("-nod\
e",(n,a)=>{!this.started||!this.subscriber||(0,Di.getNodeKey)(this.subscriber.options)===a&&(J("subscriber has left, selecting a new one..."),this.selectSubscriber())}),this.connectionPool.on("+node",
()=>{!this.started||this.subscriber||this.subscriberNodeRole!=="all"||(J("a new node is discovered and there is no subscriber, selecting a new one..."),this.selectSubscriber())})}getInstance(){return this.
subscriber}associateSlotRange(e){return this.isSharded&&(this.slotRange=e),this.slotRange}start(){this.started=!0,this.selectSubscriber(),J("started")}stop(){this.started=!1,this.subscriber&&(this.subscriber.
disconnect(),this.subscriber=null)}isStarted(){return this.started}selectSubscriberIfNeeded(){!this.started||this.subscriber||this.selectSubscriber()}selectSubscriber(){let e=this.lastActiveSubscriber;
e&&(e.off("end",this.onSubscriberEnd),e.disconnect()),this.subscriber&&(this.subscriber.off("end",this.onSubscriberEnd),this.subscriber.disconnect());let t=(0,ws.sample)(this.connectionPool.getNodes(this.
subscriberNodeRole));if(!t){J("selecting subscriber failed since there is no node discovered in the cluster yet"),this.subscriber=null;return}let{options:s}=t;J("selected a subscriber %s:%s",s.host,s.
port);let i="subscriber";this.isSharded&&(i="ssubscriber"),this.subscriber=new Tc.default({port:s.port,host:s.host,username:s.username,password:s.password,connectTimeout:s.connectTimeout,socketTimeout:s.
socketTimeout,keepAlive:s.keepAlive,noDelay:s.noDelay,family:s.family,enableReadyCheck:!0,connectionName:(0,Di.getConnectionName)(i,s.connectionName),lazyConnect:!0,tls:s.tls,protocol:s.protocol,replyMapping:s.
replyMapping,retryStrategy:null,maintNotifications:"disabled"}),this.subscriber.on("error",ws.noop),this.subscriber.on("moved",()=>{this.emitter.emit("forceRefresh")}),this.subscriber.once("end",this.
onSubscriberEnd);let n={subscribe:[],psubscribe:[],ssubscribe:[]};if(e){let a=e.condition||e.prevCondition;a&&a.subscriber&&(n.subscribe=a.subscriber.channels("subscribe"),n.psubscribe=a.subscriber.channels(
"psubscribe"),n.ssubscribe=a.subscriber.channels("ssubscribe"))}if(n.subscribe.length||n.psubscribe.length||n.ssubscribe.length){let a=0;for(let c of["subscribe","psubscribe","ssubscribe"]){let l=n[c];
if(l.length!=0)if(J("%s %d channels",c,l.length),c==="ssubscribe")for(let d of l)a+=1,this.subscriber[c](d).then(()=>{--a||(this.lastActiveSubscriber=this.subscriber)}).catch(()=>{J("failed to ssubscr\
ibe to channel: %s",d)});else a+=1,this.subscriber[c](l).then(()=>{--a||(this.lastActiveSubscriber=this.subscriber)}).catch(()=>{J("failed to %s %d channels",c,l.length)})}}else this.lastActiveSubscriber=
this.subscriber;for(let a of["message","messageBuffer"])this.subscriber.on(a,(c,l)=>{this.emitter.emit(a,c,l)});for(let a of["pmessage","pmessageBuffer"])this.subscriber.on(a,(c,l,d)=>{this.emitter.emit(
a,c,l,d)});if(this.isSharded==!0)for(let a of["smessage","smessageBuffer"])this.subscriber.on(a,(c,l)=>{this.emitter.emit(a,c,l)})}};Ts.default=Cs});var Li=y(As=>{"use strict";Object.defineProperty(As,"__esModule",{value:!0});var Rc=P("events"),ft=R(),dt=ge(),Ac=ne(),Oe=(0,ft.Debug)("cluster:connectionPool"),Rs=class extends Rc.EventEmitter{static{
o(this,"ConnectionPool")}constructor(e,t=null,s={}){super(),this.redisOptions=e,this.clusterNodeRetryStrategy=t,this.hooks=s,this.nodes={all:{},master:{},slave:{}},this.specifiedOptions={},this.drained=
!0}getNodes(e="all"){let t=this.nodes[e];return Object.keys(t).map(s=>t[s])}getInstanceByKey(e){return this.nodes.all[e]}getSampleInstance(e){let t=Object.keys(this.nodes[e]),s=(0,ft.sample)(t);return this.
nodes[e][s]}addMasterNode(e){let t=(0,dt.getNodeKey)(e.options),s=this.createRedisFromOptions(e,e.options.readOnly);return e.options.readOnly?!1:(this.nodes.all[t]=s,this.nodes.master[t]=s,this.drained=
!1,!0)}createRedisFromOptions(e,t){let s=new Ac.default((0,ft.defaults)({retryStrategy:typeof this.clusterNodeRetryStrategy=="function"?this.clusterNodeRetryStrategy:null,enableOfflineQueue:!0,readOnly:t,
maintNotifications:"disabled"},e,this.redisOptions,{lazyConnect:!0}));return this.hooks.onCreate?.(s,t),s}findOrCreate(e,t=!1){let s=(0,dt.getNodeKey)(e);t=!!t,this.specifiedOptions[s]?Object.assign(e,
this.specifiedOptions[s]):this.specifiedOptions[s]=e;let i;return this.nodes.all[s]?(i=this.nodes.all[s],i.options.readOnly!==t&&(i.options.readOnly=t,Oe("Change role of %s to %s",s,t?"slave":"master"),
i[t?"readonly":"readwrite"]().catch(ft.noop),t?(delete this.nodes.master[s],this.nodes.slave[s]=i):(delete this.nodes.slave[s],this.nodes.master[s]=i),this.hooks.onRoleChange?.(i,s,t))):(Oe("Connectin\
g to %s as %s",s,t?"slave":"master"),i=this.createRedisFromOptions(e,t),this.nodes.all[s]=i,this.nodes[t?"slave":"master"][s]=i,this.drained=!1,i.once("end",()=>{this.nodes.all[s]&&this.nodes.all[s]!==
i||(this.removeNode(s),this.emit("-node",i,s),!this.drained&&!Object.keys(this.nodes.all).length&&(this.drained=!0,this.emit("drain")))}),this.emit("+node",i,s),i.on("error",n=>{this.emit("nodeError",
n,s)})),i}recreate(e,t=!1){let s=(0,dt.getNodeKey)(e),i=this.nodes.all[s];i&&(Oe("Recreating connection to %s",s),this.removeNode(s),i.disconnect());let n=this.findOrCreate(e,t);return i&&this.emit("-\
node",i,s),n}reset(e){Oe("Reset with %O",e);let t={};e.forEach(s=>{let i=(0,dt.getNodeKey)(s);s.readOnly&&t[i]||(t[i]=s)}),Object.keys(this.nodes.all).forEach(s=>{t[s]||(Oe("Disconnect %s because the \
node does not hold any slot",s),this.nodes.all[s].disconnect(),this.removeNode(s))}),Object.keys(t).forEach(s=>{let i=t[s];this.findOrCreate(i,i.readOnly)})}removeNode(e){let{nodes:t}=this;t.all[e]&&(Oe(
"Remove %s from the pool",e),this.hooks.onRemove?.(t.all[e]),delete t.all[e]),delete t.master[e],delete t.slave[e]}};As.default=Rs});var ht=y((Hd,Fi)=>{"use strict";function A(r,t){var t=t||{};this._capacity=t.capacity,this._head=0,this._tail=0,Array.isArray(r)?this._fromArray(r):(this._capacityMask=3,this._list=new Array(4))}o(A,"\
Denque");A.prototype.peekAt=o(function(e){var t=e;if(t===(t|0)){var s=this.size();if(!(t>=s||t<-s))return t<0&&(t+=s),t=this._head+t&this._capacityMask,this._list[t]}},"peekAt");A.prototype.get=o(function(e){
return this.peekAt(e)},"get");A.prototype.peek=o(function(){if(this._head!==this._tail)return this._list[this._head]},"peek");A.prototype.peekFront=o(function(){return this.peek()},"peekFront");A.prototype.
peekBack=o(function(){return this.peekAt(-1)},"peekBack");Object.defineProperty(A.prototype,"length",{get:o(function(){return this.size()},"length")});A.prototype.size=o(function(){return this._head===
this._tail?0:this._head<this._tail?this._tail-this._head:this._capacityMask+1-(this._head-this._tail)},"size");A.prototype.unshift=o(function(e){if(arguments.length===0)return this.size();var t=this._list.
length;return this._head=this._head-1+t&this._capacityMask,this._list[this._head]=e,this._tail===this._head&&this._growArray(),this._capacity&&this.size()>this._capacity&&this.pop(),this._head<this._tail?
this._tail-this._head:this._capacityMask+1-(this._head-this._tail)},"unshift");A.prototype.shift=o(function(){var e=this._head;if(e!==this._tail){var t=this._list[e];return this._list[e]=void 0,this._head=
e+1&this._capacityMask,e<2&&this._tail>1e4&&this._tail<=this._list.length>>>2&&this._shrinkArray(),t}},"shift");A.prototype.push=o(function(e){if(arguments.length===0)return this.size();var t=this._tail;
return this._list[t]=e,this._tail=t+1&this._capacityMask,this._tail===this._head&&this._growArray(),this._capacity&&this.size()>this._capacity&&this.shift(),this._head<this._tail?this._tail-this._head:
this._capacityMask+1-(this._head-this._tail)},"push");A.prototype.pop=o(function(){var e=this._tail;if(e!==this._head){var t=this._list.length;this._tail=e-1+t&this._capacityMask;var s=this._list[this.
_tail];return this._list[this._tail]=void 0,this._head<2&&e>1e4&&e<=t>>>2&&this._shrinkArray(),s}},"pop");A.prototype.removeOne=o(function(e){var t=e;if(t===(t|0)&&this._head!==this._tail){var s=this.
size(),i=this._list.length;if(!(t>=s||t<-s)){t<0&&(t+=s),t=this._head+t&this._capacityMask;var n=this._list[t],a;if(e<s/2){for(a=e;a>0;a--)this._list[t]=this._list[t=t-1+i&this._capacityMask];this._list[t]=
void 0,this._head=this._head+1+i&this._capacityMask}else{for(a=s-1-e;a>0;a--)this._list[t]=this._list[t=t+1+i&this._capacityMask];this._list[t]=void 0,this._tail=this._tail-1+i&this._capacityMask}return n}}},
"removeOne");A.prototype.remove=o(function(e,t){var s=e,i,n=t;if(s===(s|0)&&this._head!==this._tail){var a=this.size(),c=this._list.length;if(!(s>=a||s<-a||t<1)){if(s<0&&(s+=a),t===1||!t)return i=new Array(
1),i[0]=this.removeOne(s),i;if(s===0&&s+t>=a)return i=this.toArray(),this.clear(),i;s+t>a&&(t=a-s);var l;for(i=new Array(t),l=0;l<t;l++)i[l]=this._list[this._head+s+l&this._capacityMask];if(s=this._head+
s&this._capacityMask,e+t===a){for(this._tail=this._tail-t+c&this._capacityMask,l=t;l>0;l--)this._list[s=s+1+c&this._capacityMask]=void 0;return i}if(e===0){for(this._head=this._head+t+c&this._capacityMask,
l=t-1;l>0;l--)this._list[s=s+1+c&this._capacityMask]=void 0;return i}if(s<a/2){for(this._head=this._head+e+t+c&this._capacityMask,l=e;l>0;l--)this.unshift(this._list[s=s-1+c&this._capacityMask]);for(s=
this._head-1+c&this._capacityMask;n>0;)this._list[s=s-1+c&this._capacityMask]=void 0,n--;e<0&&(this._tail=s)}else{for(this._tail=s,s=s+t+c&this._capacityMask,l=a-(t+e);l>0;l--)this.push(this._list[s++]);
for(s=this._tail;n>0;)this._list[s=s+1+c&this._capacityMask]=void 0,n--}return this._head<2&&this._tail>1e4&&this._tail<=c>>>2&&this._shrinkArray(),i}}},"remove");A.prototype.splice=o(function(e,t){var s=e;
if(s===(s|0)){var i=this.size();if(s<0&&(s+=i),!(s>i))if(arguments.length>2){var n,a,c,l=arguments.length,d=this._list.length,u=2;if(!i||s<i/2){for(a=new Array(s),n=0;n<s;n++)a[n]=this._list[this._head+
n&this._capacityMask];for(t===0?(c=[],s>0&&(this._head=this._head+s+d&this._capacityMask)):(c=this.remove(s,t),this._head=this._head+s+d&this._capacityMask);l>u;)this.unshift(arguments[--l]);for(n=s;n>
0;n--)this.unshift(a[n-1])}else{a=new Array(i-(s+t));var h=a.length;for(n=0;n<h;n++)a[n]=this._list[this._head+s+t+n&this._capacityMask];for(t===0?(c=[],s!=i&&(this._tail=this._head+s+d&this._capacityMask)):
(c=this.remove(s,t),this._tail=this._tail-h+d&this._capacityMask);u<l;)this.push(arguments[u++]);for(n=0;n<h;n++)this.push(a[n])}return c}else return this.remove(s,t)}},"splice");A.prototype.clear=o(function(){
this._list=new Array(this._list.length),this._head=0,this._tail=0},"clear");A.prototype.isEmpty=o(function(){return this._head===this._tail},"isEmpty");A.prototype.toArray=o(function(){return this._copyArray(
!1)},"toArray");A.prototype._fromArray=o(function(e){var t=e.length,s=this._nextPowerOf2(t);this._list=new Array(s),this._capacityMask=s-1,this._tail=t;for(var i=0;i<t;i++)this._list[i]=e[i]},"_fromAr\
ray");A.prototype._copyArray=o(function(e,t){var s=this._list,i=s.length,n=this.length;if(t=t|n,t==n&&this._head<this._tail)return this._list.slice(this._head,this._tail);var a=new Array(t),c=0,l;if(e||
this._head>this._tail){for(l=this._head;l<i;l++)a[c++]=s[l];for(l=0;l<this._tail;l++)a[c++]=s[l]}else for(l=this._head;l<this._tail;l++)a[c++]=s[l];return a},"_copyArray");A.prototype._growArray=o(function(){
if(this._head!=0){var e=this._copyArray(!0,this._list.length<<1);this._tail=this._list.length,this._head=0,this._list=e}else this._tail=this._list.length,this._list.length<<=1;this._capacityMask=this.
_capacityMask<<1|1},"_growArray");A.prototype._shrinkArray=o(function(){this._list.length>>>=1,this._capacityMask>>>=1},"_shrinkArray");A.prototype._nextPowerOf2=o(function(e){var t=Math.log(e)/Math.log(
2),s=1<<t+1;return Math.max(s,4)},"_nextPowerOf2");Fi.exports=A});var ji=y(vs=>{"use strict";Object.defineProperty(vs,"__esModule",{value:!0});var Pc=R(),vc=ht(),Mc=(0,Pc.Debug)("delayqueue"),Ps=class{static{o(this,"DelayQueue")}constructor(){this.queues={},this.timeouts=
{}}push(e,t,s){let i=s.callback||process.nextTick;this.queues[e]||(this.queues[e]=new vc),this.queues[e].push(t),this.timeouts[e]||(this.timeouts[e]=setTimeout(()=>{i(()=>{this.timeouts[e]=null,this.execute(
e)})},s.timeout))}execute(e){let t=this.queues[e];if(!t)return;let{length:s}=t;if(s)for(Mc("send %d commands in %s queue",s,e),this.queues[e]=null;t.length>0;)t.shift()()}};vs.default=Ps});var Qi=y(xs=>{"use strict";Object.defineProperty(xs,"__esModule",{value:!0});var xc=V(),Oc=z(),Ic=R(),Nc=(0,Ic.Debug)("cluster:subscriberGroup:shardedSubscriber:healthCheck"),Gi=50,Bc=200,Ms=class{static{
o(this,"ShardedSubscriberHealthCheck")}constructor(e,t,s){this.instance=e,this.intervalMs=t,this.nodeKey=s,this.ready=!1,this.stop=()=>{clearTimeout(this.timer),this.timer=void 0,this.ready=!1,this.pendingPing=
void 0},this.arm=()=>{this.stop(),this.timer=setTimeout(this.onFire,this.intervalMs)},this.onReady=()=>{if(this.ready=!0,!this.timer)return;clearTimeout(this.timer);let i=Gi+Math.floor(Math.random()*(Bc-
Gi));this.timer=setTimeout(this.onFire,this.intervalMs+i)},this.onFire=()=>{if(!this.ready||this.pendingPing){let a=this.ready?"PING":"handshake";this.stop(),Nc("%s left %s unanswered for %dms, discon\
necting",this.nodeKey,a,this.intervalMs),this.instance.disconnect();return}let i=new Oc.default("PING");this.pendingPing=i;let n=o(()=>{this.pendingPing===i&&(this.pendingPing=void 0)},"answered");i.promise.
then(n,a=>{a instanceof xc.ReplyError&&n()}),this.instance.sendCommand(i),i.extendTimeout(this.intervalMs),this.timer=setTimeout(this.onFire,this.intervalMs)},e.on("connect",this.arm),e.on("ready",this.
onReady),e.on("close",this.stop)}};xs.default=Ms});var Yi=y(Is=>{"use strict";Object.defineProperty(Is,"__esModule",{value:!0});var Ui=ge(),zi=R(),Dc=ne(),qc=Qi(),Hi=(0,zi.Debug)("cluster:subscriberGroup:shardedSubscriber"),_={IDLE:"idle",STARTING:"st\
arting",CONNECTED:"connected",STOPPING:"stopping",ENDED:"ended"},Lc={[_.IDLE]:[_.STARTING,_.STOPPING,_.ENDED],[_.STARTING]:[_.CONNECTED,_.STOPPING,_.ENDED],[_.CONNECTED]:[_.STOPPING,_.ENDED],[_.STOPPING]:[
_.ENDED],[_.ENDED]:[]},Os=class{static{o(this,"ShardedSubscriber")}constructor(e,t,s,i){this.emitter=e,this.status=_.IDLE,this.instance=null,this.connectPromise=null,this.finishStart=null,this.messageListeners=
new Map,this.onEnd=()=>{let n=this.status===_.CONNECTED;this.updateStatus(_.ENDED),this.emitter.emit("-node",this.instance,this.nodeKey),n&&this.emitter.emit("subscriberLost",this.nodeKey)},this.onError=
n=>{this.emitter.emit("nodeError",n,this.nodeKey)},this.onMoved=()=>{this.emitter.emit("moved")},this.instance=new Dc.default((0,zi.defaults)({enableReadyCheck:!1,enableOfflineQueue:!0,connectionName:(0,Ui.
getConnectionName)("ssubscriber",t.connectionName),retryStrategy:null,lazyConnect:!0,maintNotifications:"disabled",keyPrefix:""},t,s)),this.lazyConnect=s?.lazyConnect??!0,this.nodeKey=(0,Ui.getNodeKey)(
t),this.instance.on("end",this.onEnd),this.instance.on("error",this.onError),this.instance.on("moved",this.onMoved);for(let n of["smessage","smessageBuffer"]){let a=o((...c)=>{this.emitter.emit(n,...c)},
"listener");this.messageListeners.set(n,a),this.instance.on(n,a)}this.healthCheck=i?new qc.default(this.instance,i,this.nodeKey):null}async start(){if(this.connectPromise)return this.connectPromise;if(this.
status===_.STARTING||this.status===_.CONNECTED)return;if(this.status===_.ENDED||!this.instance)throw new Error(`Sharded subscriber ${this.nodeKey} cannot be restarted once ended.`);this.updateStatus(_.
STARTING);let e=new Promise(t=>{this.finishStart=t});this.connectPromise=Promise.race([this.instance.connect(),e]);try{await this.connectPromise,this.updateStatus(_.CONNECTED)}catch(t){throw this.updateStatus(
_.ENDED),t}finally{this.finishStart=null,this.connectPromise=null}}stop(){this.healthCheck?.stop(),this.updateStatus(_.STOPPING),this.finishStart&&this.finishStart(),this.instance&&(this.instance.disconnect(),
this.instance.removeAllListeners(),this.messageListeners.clear(),this.instance=null),this.updateStatus(_.ENDED),Hi("stopped %s",this.nodeKey)}isStarted(){return[_.CONNECTED,_.STARTING].includes(this.status)}get subscriberStatus(){
return this.status}isHealthy(){return(this.status===_.IDLE||this.status===_.CONNECTED||this.status===_.STARTING)&&this.instance!==null}getInstance(){return this.instance}getNodeKey(){return this.nodeKey}isLazyConnect(){
return this.lazyConnect}updateStatus(e){if(this.status!==e){if(!Lc[this.status].includes(e)){Hi("Invalid status transition for %s: %s -> %s",this.nodeKey,this.status,e);return}this.status=e}}};Is.default=
Os});var Vi=y(Bs=>{"use strict";Object.defineProperty(Bs,"__esModule",{value:!0});var Fc=V(),jc=R(),Gc=ge(),pt=qe(),Qc=Yi(),j=(0,jc.Debug)("cluster:subscriberGroup"),Uc=/^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|LOADING) /,
Ns=class r{static{o(this,"ClusterSubscriberGroup")}static{this.MAX_RETRY_ATTEMPTS=10}static{this.MAX_BACKOFF_MS=2e3}static{this.BASE_BACKOFF_MS=100}constructor(e,t){this.subscriberGroupEmitter=e,this.
options=t,this.shardedSubscribers=new Map,this.clusterSlots=[],this.subscriberToSlotsIndex=new Map,this.channels=new Map,this.failedAttemptsByNode=new Map,this.unsubscribedSlots=new Set,this.resubscribeAttempts=
0,this.resubscribeRetryTimer=null,this.isResubscribeRetryDue=!1,this.subscribersAwaitingReady=new WeakSet,this.isResetting=!1,this.pendingReset=null,this.handleSubscriberConnectFailed=(s,i)=>{let a=(this.
failedAttemptsByNode.get(i)||0)+1;this.failedAttemptsByNode.set(i,a);let c=this.backoffDelay(a);j("Failed to connect subscriber for %s. Refreshing slots in %dms",i,c),this.subscriberGroupEmitter.emit(
"subscriberConnectFailed",{delay:c,error:s})},this.handleSubscriberConnectSucceeded=s=>{s.subscriberStatus==="connected"&&this.failedAttemptsByNode.delete(s.getNodeKey())}}getResponsibleSubscriber(e){
let t=this.clusterSlots[e][0],s=this.shardedSubscribers.get(t);return s&&s.subscriberStatus==="idle"&&s.start().then(()=>{this.handleSubscriberConnectSucceeded(s)}).catch(i=>{this.handleSubscriberConnectFailed(
i,s.getNodeKey())}),s}addChannels(e){let t=pt(e[0]);for(let i of e)if(pt(i)!==t)return-1;let s=this.channels.get(t);return s?this.channels.set(t,s.concat(e)):this.channels.set(t,e),Array.from(this.channels.
values()).reduce((i,n)=>i+n.length,0)}removeChannels(e){let t=pt(e[0]);for(let i of e)if(pt(i)!==t)return-1;let s=this.channels.get(t);if(s){let i=s.filter(n=>!e.some(a=>typeof n=="string"&&typeof a==
"string"?n===a:Buffer.from(n).equals(Buffer.from(a))));this.channels.set(t,i),i.length===0&&this.markSlotResubscribed(t)}return Array.from(this.channels.values()).reduce((i,n)=>i+n.length,0)}async sunsubscribeAll(){
let e=[];for(let[i,n]of this.shardedSubscribers){if(!this.hasSubscribedChannels(i))continue;let a=n.getInstance();if(!a)continue;let c=a.sunsubscribe();a.status==="ready"?e.push({nodeKey:i,result:c}):
c.catch(()=>{})}let t=await Promise.allSettled(e.map(i=>i.result)),s=e.filter((i,n)=>t[n].status==="rejected");if(s.length>0)throw new Error(`SUNSUBSCRIBE failed on ${s.map(i=>i.nodeKey).join(", ")}`);
return this.channels.clear(),this.clearResubscribeRetry(),0}stop(){for(let e of this.shardedSubscribers.values())e.stop();this.pendingReset=null,this.clearResubscribeRetry(),this.shardedSubscribers.clear(),
this.subscriberToSlotsIndex.clear()}start(){let e=[];for(let t of this.shardedSubscribers.values())this.shouldStartSubscriber(t)&&(e.push(t.start().then(()=>{this.handleSubscriberConnectSucceeded(t)}).
catch(s=>{this.handleSubscriberConnectFailed(s,t.getNodeKey())})),this.subscriberGroupEmitter.emit("+subscriber"));return Promise.all(e)}async reset(e,t){if(this.isResetting){this.pendingReset={slots:e,
nodes:t};return}this.isResetting=!0;try{let s=this._refreshSlots(e),i=this.hasUnhealthySubscribers(),n=this.isResubscribeRetryDue;if(this.isResubscribeRetryDue=!1,!s&&!i&&!n){j("No topology change det\
ected or failed subscribers. Skipping reset.");return}for(let[c,l]of this.shardedSubscribers){if(this.subscriberToSlotsIndex.has(c)&&l.isHealthy()){j("Skipping deleting subscriber for %s",c);continue}
j("Removing subscriber for %s",c),l.stop(),this.shardedSubscribers.delete(c),this.subscriberGroupEmitter.emit("-subscriber")}let a=[];for(let[c,l]of this.subscriberToSlotsIndex){let d=this.shardedSubscribers.
get(c);if(d&&d.isHealthy()){j("Skipping creating new subscriber for %s",c),!d.isStarted()&&this.shouldStartSubscriber(d)&&a.push(d.start().then(()=>{this.handleSubscriberConnectSucceeded(d)}).catch(f=>{
this.handleSubscriberConnectFailed(f,c)}));continue}d&&!d.isHealthy()&&(j("Replacing subscriber for %s",c),d.stop(),this.shardedSubscribers.delete(c),this.subscriberGroupEmitter.emit("-subscriber")),j(
"Creating new subscriber for %s",c);let u=t.find(f=>(0,Gc.getNodeKey)(f.options)===c);if(!u){j("Failed to find node for key %s",c);continue}let h=new Qc.default(this.subscriberGroupEmitter,u.options,this.
options.redisOptions,this.options.shardedSubscriberHealthCheckInterval);this.shardedSubscribers.set(c,h),this.shouldStartSubscriber(h)&&a.push(h.start().then(()=>{this.handleSubscriberConnectSucceeded(
h)}).catch(f=>{this.handleSubscriberConnectFailed(f,c)})),this.subscriberGroupEmitter.emit("+subscriber")}await Promise.all(a),this._resubscribe(),this.subscriberGroupEmitter.emit("subscribersReady")}finally{
if(this.isResetting=!1,this.pendingReset){let{slots:s,nodes:i}=this.pendingReset;this.pendingReset=null,await this.reset(s,i)}}}_refreshSlots(e){if(this._slotsAreEqual(e)&&this.subscriberToSlotsIndex.
size>0)return j("Nothing to refresh because the new cluster map is equal to the previous one."),!1;j("Refreshing the slots of the subscriber group."),this.subscriberToSlotsIndex=new Map;for(let t=0;t<
e.length;t++){let s=e[t][0];this.subscriberToSlotsIndex.has(s)||this.subscriberToSlotsIndex.set(s,[]),this.subscriberToSlotsIndex.get(s).push(Number(t))}return this.clusterSlots=JSON.parse(JSON.stringify(
e)),!0}_resubscribe(){for(let[e,t]of this.shardedSubscribers){let s=t.getInstance();!s||s.status==="end"||!this.hasSubscribedChannels(e)||(s.status==="ready"?this.resubscribeSubscriber(t,e):this.subscribersAwaitingReady.
has(t)||(this.subscribersAwaitingReady.add(t),s.once("ready",()=>{this.subscribersAwaitingReady.delete(t),this.resubscribeSubscriber(t,e)})))}}resubscribeSubscriber(e,t){let s=e.getInstance();if(s)for(let i of this.
subscriberToSlotsIndex.get(t)??[]){let n=this.channels.get(i);if(!n?.length)continue;let a=o(()=>this.shardedSubscribers.get(t)===e&&this.clusterSlots[i]?.[0]===t,"isCurrent");s.ssubscribe(...n).then(
()=>{a()&&this.markSlotResubscribed(i)},c=>{a()&&this.handleResubscribeFailed(c,i,t)})}}_slotsAreEqual(e){return this.clusterSlots===void 0?!1:JSON.stringify(this.clusterSlots)===JSON.stringify(e)}hasUnhealthySubscribers(){
let e=Array.from(this.shardedSubscribers.values()).some(s=>!s.isHealthy()),t=Array.from(this.subscriberToSlotsIndex.keys()).some(s=>!this.shardedSubscribers.has(s));return e||t}backoffDelay(e){let t=Math.
min(e,r.MAX_RETRY_ATTEMPTS),s=Math.min(r.BASE_BACKOFF_MS*2**t,r.MAX_BACKOFF_MS),i=Math.floor((Math.random()-.5)*(s*.5));return Math.max(0,s+i)}markSlotResubscribed(e){this.unsubscribedSlots.delete(e),
this.unsubscribedSlots.size===0&&this.clearResubscribeRetry()}clearResubscribeRetry(){this.unsubscribedSlots.clear(),this.resubscribeAttempts=0,this.isResubscribeRetryDue=!1,this.resubscribeRetryTimer&&
(clearTimeout(this.resubscribeRetryTimer),this.resubscribeRetryTimer=null)}handleResubscribeFailed(e,t,s){if(j("Failed to ssubscribe on node %s: %s",s,e),!this.channels.get(t)?.length||!(e instanceof Fc.
ReplyError))return;if(!Uc.test(e.message)){this.subscriberGroupEmitter.emit("resubscribeError",e);return}if(this.unsubscribedSlots.add(t),this.resubscribeRetryTimer)return;this.resubscribeAttempts+=1;
let i=this.backoffDelay(this.resubscribeAttempts);j("Retrying resubscribe by refreshing slots in %dms",i),this.resubscribeRetryTimer=setTimeout(()=>{this.resubscribeRetryTimer=null,this.isResubscribeRetryDue=
!0,this.subscriberGroupEmitter.emit("resubscribeRetry")},i)}shouldStartSubscriber(e){return e.isStarted()?!1:e.isLazyConnect()?this.hasSubscribedChannels(e.getNodeKey()):!0}hasSubscribedChannels(e){let t=this.
subscriberToSlotsIndex.get(e);return t?t.some(s=>{let i=this.channels.get(s);return!!(i&&i.length>0)}):!1}};Bs.default=Ns});var Fs=y(Ls=>{"use strict";Object.defineProperty(Ls,"__esModule",{value:!0});var Wi=pe(),qs=P("events"),be=V(),Ki=le(),yt=z(),mt=ci(),Ds=ne(),Hc=it(),zc=ks(),D=R(),Yc=Es(),Vc=ct(),Wc=Bi(),Kc=qi(),Jc=Li(),
Xc=ji(),X=ge(),Ji=ht(),Zc=Vi(),oe=xe(),C=(0,D.Debug)("cluster"),Xi=new WeakSet,Ge=class r extends Vc.default{static{o(this,"Cluster")}constructor(e,t={}){super(),this.slots=[],this._groupsIds={},this.
_groupsBySlot=Array(16384),this.isCluster=!0,this.retryAttempts=0,this.delayQueue=new Xc.default,this.offlineQueue=new Ji,this.isRefreshing=!1,this._refreshSlotsCacheCallbacks=[],this._autoPipelines=new Map,
this._runningAutoPipelines=new Set,this._readyDelayedCallbacks=[],this.connectionEpoch=0,qs.EventEmitter.call(this),this.startupNodes=e,this.options=(0,D.defaults)({},t,Wc.DEFAULT_CLUSTER_OPTIONS,this.
options),this.options.himportFieldsets=(0,oe.cloneHimportFieldsets)(this.options.himportFieldsets);let s=this.options.himportFieldsets?.length?new oe.default(this.options.himportFieldsets):void 0;if(s&&
(0,oe.bindHimportCoordinator)(this,s,"cluster"),this.options.shardedSubscribers&&this.createShardedSubscriberGroup(),this.options.redisOptions&&this.options.redisOptions.keyPrefix&&!this.options.keyPrefix&&
(this.options.keyPrefix=this.options.redisOptions.keyPrefix),typeof this.options.scaleReads!="function"&&["all","master","slave"].indexOf(this.options.scaleReads)===-1)throw new Error('Invalid option \
scaleReads "'+this.options.scaleReads+'". Expected "all", "master", "slave" or a custom function');if(["all","master","slave"].indexOf(this.options.subscriberNodeRole)===-1)throw new Error('Invalid op\
tion subscriberNodeRole "'+this.options.subscriberNodeRole+'". Expected "all", "master" or "slave"');let i=1e3,n=this.options.shardedSubscriberHealthCheckInterval;if(n!==null&&!(typeof n=="number"&&Number.
isFinite(n)&&n>=i))throw new Error('Invalid option shardedSubscriberHealthCheckInterval "'+n+`". Expected null or a number of at least ${i}`);let a={...this.options.redisOptions??{}};delete a.himportFieldsets,
this.connectionPool=new Jc.default(a,this.options.clusterNodeRetryStrategy,s?{onCreate:o((c,l)=>{(0,oe.bindHimportCoordinator)(c,s,l?"replica":"master")},"onCreate"),onRoleChange:o((c,l,d)=>{(0,oe.setHimportRole)(
c,d?"replica":"master"),s.invalidate(c),d||(0,X.waitForRedisReady)(c).then(()=>{for(let u of s.getDefinitions())s.ensurePrepared(c,u)?.catch(f=>{this.emit("node error",f,l)})},u=>{this.emit("node erro\
r",u,l)})},"onRoleChange"),onRemove:o(c=>{(0,oe.unbindHimportCoordinator)(c)},"onRemove")}:void 0),this.connectionPool.on("-node",(c,l)=>{this.emit("-node",c)}),this.connectionPool.on("+node",c=>{this.
emit("+node",c)}),this.connectionPool.on("drain",()=>{this.status!=="end"&&this.setStatus("close")}),this.connectionPool.on("nodeError",(c,l)=>{this.emit("node error",c,l)}),this.subscriber=new Kc.default(
this.connectionPool,this,this.options.subscriberNodeRole),this.options.scripts&&Object.entries(this.options.scripts).forEach(([c,l])=>{this.defineCommand(c,l)}),this.options.lazyConnect?this.setStatus(
"wait"):this.connect().catch(c=>{C("connecting failed: %s",c)})}connect(){return new Promise((e,t)=>{if(this.status==="connecting"||this.status==="connect"||this.status==="ready"){t(new Error("Redis i\
s already connecting/connected"));return}this.status==="end"&&(this.retryAttempts=0,this.options.shardedSubscribers&&(this.subscriberGroupEmitter.removeAllListeners(),this.addSubscriberGroupListeners()));
let s=++this.connectionEpoch;this.setStatus("connecting"),this.resolveStartupNodeHostnames().then(i=>{if(this.connectionEpoch!==s){C("discard connecting after resolving startup nodes because epoch not\
 match: %d != %d",s,this.connectionEpoch),t(new be.RedisError("Connection is discarded because a new connection is made"));return}if(this.status!=="connecting"){C("discard connecting after resolving s\
tartup nodes because the status changed to %s",this.status),t(new be.RedisError("Connection is aborted")),this.handleAbortedConnect();return}this.connectionPool.reset(i),this.options.shardedSubscribers&&
this.shardedSubscribers.reset(this.slots,this.connectionPool.getNodes("all")).catch(l=>{C("Error while starting subscribers: %s",l)});let n=o(()=>{this.setStatus("ready"),this.retryAttempts=0,this.executeOfflineCommands(),
this.resetNodesRefreshInterval(),e()},"readyHandler"),a,c=o(()=>{this.invokeReadyDelayedCallbacks(void 0),this.removeListener("close",a),this.manuallyClosing=!1,this.setStatus("connect"),this.options.
subscriberNodeRole!=="all"&&!this.subscriber.isStarted()&&this.subscriber.start(),this.options.enableReadyCheck?this.readyCheck((l,d)=>{l||d?(C("Ready check failed (%s). Reconnecting...",l||d),this.status===
"connect"&&this.disconnect(!0)):n()}):n()},"refreshListener");a=o(()=>{let l=new Error("None of startup nodes is available");this.removeListener("refresh",c),this.invokeReadyDelayedCallbacks(l),t(l)},
"closeListener"),this.once("refresh",c),this.once("close",a),this.once("close",this.handleCloseEvent.bind(this)),this.refreshSlotsCache(l=>{l&&l.message===mt.default.defaultMessage&&(Ds.default.prototype.
silentEmit.call(this,"error",l),this.connectionPool.reset([]))}),this.options.subscriberNodeRole==="all"&&this.subscriber.start(),this.options.shardedSubscribers&&this.shardedSubscribers.start().catch(
l=>{C("Error while starting subscribers: %s",l)})}).catch(i=>{this.setStatus("close"),this.handleCloseEvent(i),this.invokeReadyDelayedCallbacks(i),t(i)})})}disconnect(e=!1){let t=this.status;this.setStatus(
"disconnecting"),e||(this.manuallyClosing=!0),this.reconnectTimeout&&!e&&(clearTimeout(this.reconnectTimeout),this.reconnectTimeout=null,C("Canceled reconnecting attempts")),this.clearNodesRefreshInterval(),
this.subscriber.stop(),this.options.shardedSubscribers&&this.shardedSubscribers.stop(),t==="wait"||t==="reconnecting"&&!e?(this.setStatus("close"),this.handleCloseEvent()):this.connectionPool.reset([])}quit(e){
let t=this.status;if(this.setStatus("disconnecting"),this.manuallyClosing=!0,this.reconnectTimeout&&(clearTimeout(this.reconnectTimeout),this.reconnectTimeout=null),this.clearNodesRefreshInterval(),this.
subscriber.stop(),this.options.shardedSubscribers&&this.shardedSubscribers.stop(),t==="wait"||t==="reconnecting"){let s=(0,Ki.default)(Promise.resolve("OK"),e);return setImmediate(function(){this.setStatus(
"close"),this.handleCloseEvent()}.bind(this)),s}return(0,Ki.default)(Promise.all(this.nodes().map(s=>s.quit().catch(i=>{if(i.message===D.CONNECTION_CLOSED_ERROR_MSG)return"OK";throw i}))).then(()=>"OK"),
e)}duplicate(e=[],t){let s=e.length>0?e:this.startupNodes.slice(0),i=Object.assign({},this.options,t);return this.options.redisOptions&&t?.redisOptions&&(i.redisOptions=Object.assign({},this.options.redisOptions,
t.redisOptions)),new r(s,i)}nodes(e="all"){if(e!=="all"&&e!=="master"&&e!=="slave")throw new Error('Invalid role "'+e+'". Expected "all", "master" or "slave"');return this.connectionPool.getNodes(e)}delayUntilReady(e){
this._readyDelayedCallbacks.push(e)}get autoPipelineQueueSize(){let e=0;for(let t of this._autoPipelines.values())e+=t.length;return e}refreshSlotsCache(e){if(e&&this._refreshSlotsCacheCallbacks.push(
e),this.isRefreshing)return;this.isRefreshing=!0;let t=this,s=o(c=>{this.isRefreshing=!1;for(let l of this._refreshSlotsCacheCallbacks)l(c);this._refreshSlotsCacheCallbacks=[]},"wrapper"),i=(0,D.shuffle)(
this.connectionPool.getNodes()),n=null;function a(c){if(c===i.length){let u=new mt.default(mt.default.defaultMessage,n);return s(u)}let l=i[c],d=`${l.options.host}:${l.options.port}`;C("getting slot c\
ache from %s",d),t.getInfoFromNode(l,function(u){switch(t.status){case"close":case"end":return s(new Error("Cluster is disconnected."));case"disconnecting":return s(new Error("Cluster is disconnecting\
."))}u?(t.emit("node error",u,d),n=u,a(c+1)):(t.emit("refresh"),s())})}o(a,"tryNode"),a(0)}sendCommand(e,t,s){if(this.status==="wait"&&this.connect().catch(D.noop),this.status==="end")return e.reject(
new Error(D.CONNECTION_CLOSED_ERROR_MSG)),e.promise;if(!t&&!s&&this.status==="ready"&&(0,oe.isHimportControlCommand)(e)&&(0,oe.interceptHimportControlCommand)(this.connectionPool.getNodes("master"),e))
return e.promise;let i=this.options.scaleReads;i!=="master"&&(e.isReadOnly||(0,Wi.exists)(e.name)&&(0,Wi.hasFlag)(e.name,"readonly")||(i="master")),s&&(s.to=s.to||i,i=s.to);let n=s?s.slot:e.getSlot(),
a={},c=this,l=null;if(!s&&!Xi.has(e.promise)){Xi.add(e.promise);let u=e.reject;e.reject=function(f){let p=d.bind(null,!0);c.handleError(f,a,{moved:o(function(g,b){C("command %s is moved to %s",e.name,
b),n=Number(g);let T=c.natMapper(b),L=(0,X.getNodeKey)(T);c.slots[g]?c.slots[g][0]=L:c.slots[g]=[L],c._groupsBySlot[g]=c._groupsIds[c.slots[g].join(";")],l&&(0,X.getNodeKey)(l.options)===L&&c.connectionPool.
getInstanceByKey(L)===l?(C("MOVED redirect points back at %s; recreating its connection",L),c.connectionPool.recreate(T)):c.connectionPool.findOrCreate(T),d(),C("refreshing slot caches... (triggered b\
y MOVED error)"),c.refreshSlotsCache()},"moved"),ask:o(function(g,b){C("command %s is required to ask %s:%s",e.name,b);let T=c.natMapper(b);c.connectionPool.findOrCreate(T),d(!1,`${T.host}:${T.port}`)},
"ask"),tryagain:p,clusterDown:p,connectionClosed:p,maxRedirections:o(function(g){u.call(e,g)},"maxRedirections"),defaults:o(function(){u.call(e,f)},"defaults")})};let h=e.redirection;if(h)return e.redirection=
void 0,l=h.from,e.reject(h.error),e.promise}d();function d(u,h){if(c.status==="end"){e.reject(new be.AbortError("Cluster is ended."));return}let f;if(c.status==="ready"||e.name==="cluster"){if(s&&s.redis)
f=s.redis;else if(yt.default.checkFlag("ENTER_SUBSCRIBER_MODE",e.name)||yt.default.checkFlag("EXIT_SUBSCRIBER_MODE",e.name)){if(c.options.shardedSubscribers&&(e.name=="ssubscribe"||e.name=="sunsubscri\
be")){if(e.name=="sunsubscribe"&&e.getKeys().length===0){c.shardedSubscribers.sunsubscribeAll().then(b=>e.resolve(b)).catch(b=>e.reject(b));return}let p=c.shardedSubscribers.getResponsibleSubscriber(n);
if(!p){e.reject(new be.AbortError(`No sharded subscriber for slot: ${n}`));return}let g=-1;e.name=="ssubscribe"&&(g=c.shardedSubscribers.addChannels(e.getKeys())),e.name=="sunsubscribe"&&(g=c.shardedSubscribers.
removeChannels(e.getKeys())),g!==-1?f=p.getInstance():e.reject(new be.AbortError("Possible CROSSSLOT error: All channels must hash to the same slot"))}else if(f=c.subscriber.getInstance(),!f&&c.options.
subscriberNodeRole!=="all"){e.reject(new be.AbortError(`No node matching subscriberNodeRole "${c.options.subscriberNodeRole}" is available for the cluster subscriber`));return}if(!f){e.reject(new be.AbortError(
"No subscriber for the cluster"));return}}else{if(!u){if(typeof n=="number"&&c.slots[n]){let p=c.slots[n];if(typeof i=="function"){let g=p.map(function(b){return c.connectionPool.getInstanceByKey(b)});
f=i(g,e),Array.isArray(f)&&(f=(0,D.sample)(f)),f||(f=g[0])}else{let g;i==="all"?g=(0,D.sample)(p):i==="slave"&&p.length>1?g=(0,D.sample)(p,1):g=p[0],f=c.connectionPool.getInstanceByKey(g)}}h&&(f=c.connectionPool.
getInstanceByKey(h))}if(!f&&typeof i!="function"&&(f=c.connectionPool.getSampleInstance(i)),!f&&i==="master"&&c.status==="ready"){(!(c.options.retryDelayOnFailover>0)||!(c.options.maxRedirections>0))&&
c.refreshSlotsCache(),e.reject(new Error(D.CONNECTION_CLOSED_ERROR_MSG));return}if(f||(f=c.connectionPool.getSampleInstance("all")),f&&!t&&!c.options.enableOfflineQueue&&f.status!=="ready"&&f.status!==
"wait"){e.reject(new Error(D.CONNECTION_CLOSED_ERROR_MSG));return}}s&&!s.redis&&(s.redis=f)}if(!f&&c.options.enableOfflineQueue){let p=c.options.redisOptions?.commandTimeout;c.options.commandTimeoutIncludesOfflineQueue&&
!t&&typeof p=="number"&&!yt.default.checkFlag("ENTER_SUBSCRIBER_MODE",e.name)&&!yt.default.checkFlag("EXIT_SUBSCRIBER_MODE",e.name)&&e.setTimeout(p),c.offlineQueue.push({command:e,stream:t,node:s});return}
if(!f){e.reject(new Error("Cluster isn't ready and enableOfflineQueue options is false"));return}if(l=f,h){let p=(0,oe.getHimportBinding)(f);if(!t&&p?.role==="master"?p.coordinator.classify(e):void 0){
(0,X.waitForRedisReady)(f).then(()=>e.isSettled?void 0:p.coordinator.prepareCommand(f,e)??Promise.resolve()).then(()=>{e.isSettled||(p.coordinator.allowNextSend(f,e),f.asking(),f.sendCommand(e,t))},b=>{
e.isSettled||e.reject(b)});return}f.asking()}f.sendCommand(e,t)}return o(d,"tryConnection"),e.promise}sscanStream(e,t){return this.createScanStream("sscan",{key:e,options:t})}sscanBufferStream(e,t){return this.
createScanStream("sscanBuffer",{key:e,options:t})}hscanStream(e,t){return this.createScanStream("hscan",{key:e,options:t})}hscanBufferStream(e,t){return this.createScanStream("hscanBuffer",{key:e,options:t})}zscanStream(e,t){
return this.createScanStream("zscan",{key:e,options:t})}zscanBufferStream(e,t){return this.createScanStream("zscanBuffer",{key:e,options:t})}handleError(e,t,s){if(typeof t.value>"u"?t.value=this.options.
maxRedirections:t.value-=1,t.value<=0){s.maxRedirections(new Error("Too many Cluster redirections. Last error: "+e));return}let i=e.message.split(" ");if(i[0]==="MOVED"){let n=Number(i[1]);if(!Number.
isInteger(n)||n<0||n>=16384){s.defaults();return}let a=this.options.retryDelayOnMoved;a&&typeof a=="number"?this.delayQueue.push("moved",s.moved.bind(null,n,i[2]),{timeout:a}):s.moved(n,i[2])}else i[0]===
"ASK"?s.ask(i[1],i[2]):i[0]==="TRYAGAIN"?this.delayQueue.push("tryagain",s.tryagain,{timeout:this.options.retryDelayOnTryAgain}):i[0]==="CLUSTERDOWN"&&this.options.retryDelayOnClusterDown>0?this.delayQueue.
push("clusterdown",s.connectionClosed,{timeout:this.options.retryDelayOnClusterDown,callback:this.refreshSlotsCache.bind(this)}):e.message===D.CONNECTION_CLOSED_ERROR_MSG&&this.options.retryDelayOnFailover>
0&&this.status==="ready"?this.delayQueue.push("failover",s.connectionClosed,{timeout:this.options.retryDelayOnFailover,callback:this.refreshSlotsCache.bind(this)}):s.defaults()}resetOfflineQueue(){this.
offlineQueue=new Ji}clearNodesRefreshInterval(){this.slotsTimer&&(clearTimeout(this.slotsTimer),this.slotsTimer=null)}resetNodesRefreshInterval(){if(this.slotsTimer||!this.options.slotsRefreshInterval)
return;let e=o(()=>{let t=setTimeout(()=>{C('refreshing slot caches... (triggered by "slotsRefreshInterval" option)'),this.refreshSlotsCache(()=>{this.slotsTimer===t&&e()})},this.options.slotsRefreshInterval);
this.slotsTimer=t},"nextRound");e()}setStatus(e,t){C("status: %s -> %s",this.status||"[empty]",e),this.status=e,process.nextTick(()=>{this.emit(e,t)})}handleAbortedConnect(){this.status==="disconnecti\
ng"&&!this.connectionPool.getNodes().length&&this.setStatus("close"),this.status==="close"&&(this.invokeReadyDelayedCallbacks(new Error("None of startup nodes is available")),this.handleCloseEvent())}handleCloseEvent(e){
e&&C("closed because %s",e);let t;!this.manuallyClosing&&typeof this.options.clusterRetryStrategy=="function"&&(t=this.options.clusterRetryStrategy.call(this,++this.retryAttempts,e)),typeof t=="number"?
(this.setStatus("reconnecting",t),this.reconnectTimeout=setTimeout(()=>{this.reconnectTimeout=null,C("Cluster is disconnected. Retrying after %dms",t),this.connect().catch(function(s){C("Got error %s \
when reconnecting. Ignoring...",s)})},t)):(this.options.shardedSubscribers&&this.subscriberGroupEmitter?.removeAllListeners(),this.setStatus("end"),this.flushQueue(new Error("None of startup nodes is \
available")))}flushQueue(e){let t;for(;t=this.offlineQueue.shift();)t.command.reject(e)}executeOfflineCommands(){if(this.offlineQueue.length){C("send %d commands in offline queue",this.offlineQueue.length);
let e=this.offlineQueue;this.resetOfflineQueue();let t;for(;t=e.shift();)this.options.commandTimeoutIncludesOfflineQueue&&typeof this.options.redisOptions?.commandTimeout=="number"&&!t.stream&&t.command.
isSettled||this.sendCommand(t.command,t.stream,t.node)}}natMapper(e){let t=typeof e=="string"?e:`${e.host}:${e.port}`,s=null;return this.options.natMap&&typeof this.options.natMap=="function"?s=this.options.
natMap(t):this.options.natMap&&typeof this.options.natMap=="object"&&(s=this.options.natMap[t]),s?(C("NAT mapping %s -> %O",t,s),Object.assign({},s)):typeof e=="string"?(0,X.nodeKeyToRedisOptions)(e):
e}getInfoFromNode(e,t){if(!e)return t(new Error("Node is disconnected"));let s=e.duplicate({enableOfflineQueue:!0,enableReadyCheck:!1,retryStrategy:null,maintNotifications:"disabled",protocol:2,replyMapping:"\
legacy",stringNumbers:!1,connectionName:(0,X.getConnectionName)("refresher",this.options.redisOptions&&this.options.redisOptions.connectionName)});s.on("error",D.noop),s.cluster("SLOTS",(0,D.timeout)(
(i,n)=>{if(s.disconnect(),i)return C("error encountered running CLUSTER.SLOTS: %s",i),t(i);if(this.status==="disconnecting"||this.status==="close"||this.status==="end"){C("ignore CLUSTER.SLOTS results\
 (count: %d) since cluster status is %s",n.length,this.status),t();return}let a=[];C("cluster slots result count: %d",n.length);for(let l=0;l<n.length;++l){let d=n[l],u=d[0],h=d[1],f=[];for(let p=2;p<
d.length;p++){if(!d[p][0])continue;let g=this.natMapper({host:d[p][0],port:d[p][1]});g.readOnly=p!==2,a.push(g),f.push(g.host+":"+g.port)}C("cluster slots result [%d]: slots %d~%d served by %s",l,u,h,
f);for(let p=u;p<=h;p++)this.slots[p]=f}this._groupsIds=Object.create(null);let c=0;for(let l=0;l<16384;l++){let d=(this.slots[l]||[]).join(";");if(!d.length){this._groupsBySlot[l]=void 0;continue}this.
_groupsIds[d]||(this._groupsIds[d]=++c),this._groupsBySlot[l]=this._groupsIds[d]}this.connectionPool.reset(a),this.subscriber.selectSubscriberIfNeeded(),this.options.shardedSubscribers&&this.shardedSubscribers.
reset(this.slots,this.connectionPool.getNodes("all")).catch(l=>{C("Error while starting subscribers: %s",l)}),t()},this.options.slotsRefreshTimeout))}invokeReadyDelayedCallbacks(e){for(let t of this._readyDelayedCallbacks)
process.nextTick(t,e);this._readyDelayedCallbacks=[]}readyCheck(e){this.cluster("INFO",(t,s)=>{if(t)return e(t);if(typeof s!="string")return e();let i,n=s.split(`\r
`);for(let a=0;a<n.length;++a){let c=n[a].split(":");if(c[0]==="cluster_state"){i=c[1];break}}i==="fail"?(C("cluster state not ok (%s)",i),e(null,i)):e()})}resolveSrv(e){return new Promise((t,s)=>{this.
options.resolveSrv(e,(i,n)=>{if(i)return s(i);let a=this,c=(0,X.groupSrvRecords)(n),l=Object.keys(c).sort((u,h)=>parseInt(u)-parseInt(h));function d(u){if(!l.length)return s(u);let h=l[0],f=c[h],p=(0,X.
weightSrvRecords)(f);f.records.length||l.shift(),a.dnsLookup(p.name).then(g=>t({host:g,port:p.port}),d)}o(d,"tryFirstOne"),d()})})}dnsLookup(e){return new Promise((t,s)=>{this.options.dnsLookup(e,(i,n)=>{
i?(C("failed to resolve hostname %s to IP: %s",e,i.message),s(i)):(C("resolved hostname %s to IP %s",e,n),t(n))})})}async resolveStartupNodeHostnames(){if(!Array.isArray(this.startupNodes)||this.startupNodes.
length===0)throw new Error("`startupNodes` should contain at least one node.");let e=(0,X.normalizeNodeOptions)(this.startupNodes),t=(0,X.getUniqueHostnamesFromOptions)(e);if(t.length===0)return e;let s=await Promise.
all(t.map((this.options.useSRVRecords?this.resolveSrv:this.dnsLookup).bind(this))),i=(0,D.zipMap)(t,s);return e.map(n=>{let a=i.get(n.host);return a?this.options.useSRVRecords?Object.assign({},n,a):Object.
assign({},n,{host:a}):n})}createScanStream(e,{key:t,options:s={}}){return new Hc.default({objectMode:!0,key:t,redis:this,command:e,...s})}createShardedSubscriberGroup(){this.subscriberGroupEmitter=new qs.
EventEmitter,this.shardedSubscribers=new Zc.default(this.subscriberGroupEmitter,this.options),this.addSubscriberGroupListeners()}addSubscriberGroupListeners(){let e=o(s=>{s instanceof mt.default&&this.
disconnect(!0)},"refreshSlotsCacheCallback");this.subscriberGroupEmitter.on("-node",(s,i)=>{this.emit("-node",s,i)}),this.subscriberGroupEmitter.on("subscriberLost",()=>{this.refreshSlotsCache(e)});let t=null;
this.subscriberGroupEmitter.on("subscriberConnectFailed",({delay:s,error:i})=>{Ds.default.prototype.silentEmit.call(this,"error",i),!t&&(t=setTimeout(()=>{t=null,this.refreshSlotsCache(e)},s))}),this.
subscriberGroupEmitter.on("resubscribeRetry",()=>{this.refreshSlotsCache(e)}),this.subscriberGroupEmitter.on("resubscribeError",s=>{Ds.default.prototype.silentEmit.call(this,"error",s)}),this.subscriberGroupEmitter.
on("moved",()=>{this.refreshSlotsCache(e)}),this.subscriberGroupEmitter.on("-subscriber",()=>{this.emit("-subscriber")}),this.subscriberGroupEmitter.on("+subscriber",()=>{this.emit("+subscriber")}),this.
subscriberGroupEmitter.on("nodeError",(s,i)=>{this.emit("nodeError",s,i)}),this.subscriberGroupEmitter.on("subscribersReady",()=>{this.emit("subscribersReady")});for(let s of["smessage","smessageBuffe\
r"])this.subscriberGroupEmitter.on(s,(i,n,a)=>{this.emit(s,i,n,a)})}};(0,Yc.default)(Ge,qs.EventEmitter);(0,zc.addTransactionSupport)(Ge.prototype);Ls.default=Ge});var $i=y(Gs=>{"use strict";Object.defineProperty(Gs,"__esModule",{value:!0});function Zi(r){return(Buffer.isBuffer(r)?r:Buffer.from(String(r))).toString("latin1")}o(Zi,"channelKey");function $c(r){return Buffer.
isBuffer(r)?r.toString():String(r)}o($c,"channelName");var js=class{static{o(this,"SubscriptionSet")}constructor(){this.set={subscribe:new Map,psubscribe:new Map,ssubscribe:new Map}}add(e,t){this.set[gt(
e)].set(Zi(t),$c(t))}del(e,t){this.set[gt(e)].delete(Zi(t))}channels(e){return Array.from(this.set[gt(e)].values())}size(e){return this.set[gt(e)].size}isEmpty(){return this.set.subscribe.size===0&&this.
set.psubscribe.size===0&&this.set.ssubscribe.size===0}};Gs.default=js;function gt(r){return r==="unsubscribe"?"subscribe":r==="punsubscribe"?"psubscribe":r==="sunsubscribe"?"ssubscribe":r}o(gt,"mapSet")});var en=y(St=>{"use strict";Object.defineProperty(St,"__esModule",{value:!0});St.VerbatimString=void 0;var Qs=class extends String{static{o(this,"VerbatimString")}constructor(e,t){super(t),this.format=
e}};St.VerbatimString=Qs;Object.create(String.prototype).ioredisVerbatimString=!0});var sn=y(Ie=>{"use strict";Object.defineProperty(Ie,"__esModule",{value:!0});Ie.BlobError=Ie.SimpleError=void 0;var tn=V(),Us=class extends tn.ReplyError{static{o(this,"SimpleError")}get name(){return"\
ReplyError"}};Ie.SimpleError=Us;var Hs=class extends tn.ReplyError{static{o(this,"BlobError")}get name(){return"ReplyError"}};Ie.BlobError=Hs});var nn=y(m=>{"use strict";var zs;Object.defineProperty(m,"__esModule",{value:!0});m.Decoder=m.PUSH_TYPE_MAPPING=m.RESP_TYPES=void 0;var rn=en(),bt=sn();m.RESP_TYPES={NULL:95,BOOLEAN:35,NUMBER:58,BIG_NUMBER:40,
DOUBLE:44,SIMPLE_STRING:43,BLOB_STRING:36,VERBATIM_STRING:61,SIMPLE_ERROR:45,BLOB_ERROR:33,ARRAY:42,SET:126,MAP:37,ATTRIBUTE:124,PUSH:62};var I={"\r":13,"\n":10,t:116,"+":43,"-":45,0:48};m.PUSH_TYPE_MAPPING=
{[m.RESP_TYPES.BLOB_STRING]:Buffer};function el(){}o(el,"discardAttribute");var kt=class{static{o(this,"Decoder")}#e=0;#n;#w;constructor(e){this.onReply=e.onReply,this.onErrorReply=e.onErrorReply,this.
onPush=e.onPush,this.getTypeMapping=e.getTypeMapping,this.#w={...e.getTypeMapping(),...m.PUSH_TYPE_MAPPING}}reset(){this.#e=0,this.#n=void 0}write(e){if(this.#e>=e.length){this.#e-=e.length;return}if(this.#n&&
(this.#n(e)||this.#e>=e.length)){this.#e-=e.length;return}do{let t=e[this.#e];if(++this.#e===e.length){this.#n=this.#ne.bind(this,t);break}if(this.#C(t,e))break}while(this.#e<e.length);this.#e-=e.length}#ne(e,t){
return this.#n=void 0,this.#C(e,t)}#C(e,t){switch(e){case m.RESP_TYPES.NULL:return this.onReply(this.#T()),!1;case m.RESP_TYPES.BOOLEAN:return this.#t(this.onReply,this.#R(this.getTypeMapping()[m.RESP_TYPES.
BOOLEAN],t));case m.RESP_TYPES.NUMBER:return this.#t(this.onReply,this.#A(this.getTypeMapping()[m.RESP_TYPES.NUMBER],t));case m.RESP_TYPES.BIG_NUMBER:return this.#t(this.onReply,this.#v(this.getTypeMapping()[m.
RESP_TYPES.BIG_NUMBER],t));case m.RESP_TYPES.DOUBLE:return this.#t(this.onReply,this.#x(this.getTypeMapping()[m.RESP_TYPES.DOUBLE],t));case m.RESP_TYPES.SIMPLE_STRING:return this.#t(this.onReply,this.#i(
this.getTypeMapping()[m.RESP_TYPES.SIMPLE_STRING],t));case m.RESP_TYPES.BLOB_STRING:return this.#t(this.onReply,this.#h(this.getTypeMapping()[m.RESP_TYPES.BLOB_STRING],t));case m.RESP_TYPES.VERBATIM_STRING:
return this.#t(this.onReply,this.#G(this.getTypeMapping()[m.RESP_TYPES.VERBATIM_STRING],t));case m.RESP_TYPES.SIMPLE_ERROR:return this.#t(this.onErrorReply,this.#H(t));case m.RESP_TYPES.BLOB_ERROR:return this.#t(
this.onErrorReply,this.#Y(t));case m.RESP_TYPES.ARRAY:return this.#t(this.onReply,this.#k(this.getTypeMapping(),t));case m.RESP_TYPES.SET:return this.#t(this.onReply,this.#J(this.getTypeMapping(),t));case m.
RESP_TYPES.MAP:return this.#t(this.onReply,this.#c(this.getTypeMapping(),t));case m.RESP_TYPES.ATTRIBUTE:return this.#t(el,this.#c(this.getTypeMapping(),t));case m.RESP_TYPES.PUSH:return this.#t(this.
onPush,this.#k(this.#w,t));default:throw new Error(`Unknown RESP type ${e} "${String.fromCharCode(e)}"`)}}#t(e,t){return typeof t=="function"?(this.#n=this.#oe.bind(this,e,t),!0):(e(t),!1)}#oe(e,t,s){
return this.#n=void 0,this.#t(e,t(s))}#T(){return this.#e+=2,null}#R(e,t){let s=t[this.#e]===I.t;return this.#e+=3,e===Number?s?1:0:s}#A(e,t){if(e===String)return this.#i(String,t);switch(t[this.#e]){case I["\
+"]:return this.#P(!1,t);case I["-"]:return this.#P(!0,t);default:return this.#d(!1,this.#r.bind(this,0),t)}}#P(e,t){let s=this.#r.bind(this,0);return++this.#e===t.length?this.#d.bind(this,e,s):this.#d(
e,s,t)}#d(e,t,s){let i=t(s);return typeof i=="function"?this.#d.bind(this,e,i):e?-i:i}#r(e,t){let s=this.#e;do{let i=t[s];if(i===I["\r"])return this.#e=s+2,e;e=e*10+(i-I[0])}while(++s<t.length);return this.#e=
s,this.#r.bind(this,e)}#v(e,t){if(e===String)return this.#i(String,t);switch(t[this.#e]){case I["+"]:return this.#M(!1,t);case I["-"]:return this.#M(!0,t);default:return this.#f(!1,this.#m.bind(this,0n),
t)}}#M(e,t){let s=this.#m.bind(this,0n);return++this.#e===t.length?this.#f.bind(this,e,s):this.#f(e,s,t)}#f(e,t,s){let i=t(s);return typeof i=="function"?this.#f.bind(this,e,i):e?-i:i}#m(e,t){let s=this.#e;
do{let i=t[s];if(i===I["\r"])return this.#e=s+2,e;e=e*10n+BigInt(i-I[0])}while(++s<t.length);return this.#e=s,this.#m.bind(this,e)}#x(e,t){if(e===String||e===Buffer)return this.#i(e,t);let s=this.#i(String,
t);return typeof s=="function"?this.#O.bind(this,s):zs.#I(s)}#O(e,t){let s=e(t);return typeof s=="function"?this.#O.bind(this,s):zs.#I(s)}static#I(e){switch(e){case"inf":case"+inf":return 1/0;case"-in\
f":return-1/0;case"nan":return NaN;default:return Number(e)}}#N(e,t){for(;e[t]!==I["\r"];)if(++t===e.length)return this.#e=e.length,-1;return this.#e=t+2,t}#i(e,t){let s=this.#e,i=this.#N(t,s);if(i===
-1)return this.#B.bind(this,[t.subarray(s)],e);let n=t.subarray(s,i);return e===Buffer?n:n.toString()}#B(e,t,s){let i=this.#e,n=this.#N(s,i);if(n===-1)return e.push(s.subarray(i)),this.#B.bind(this,e,
t);e.push(s.subarray(i,n));let a=Buffer.concat(e);return t===Buffer?a:a.toString()}#h(e,t){if(t[this.#e]===I["-"])return this.#e+=4,null;let s=this.#r(0,t);return typeof s=="function"?this.#D.bind(this,
s,e):this.#e>=t.length?this.#o.bind(this,s,e):this.#o(s,e,t)}#D(e,t,s){let i=e(s);return typeof i=="function"?this.#D.bind(this,i,t):this.#e>=s.length?this.#o.bind(this,i,t):this.#o(i,t,s)}#q(e,t,s,i){
let n=this.#e+e;if(n>=i.length){let l=i.subarray(this.#e);return this.#e=i.length,this.#L.bind(this,e-l.length,[l],t,s)}let a=i.subarray(this.#e,n),c=s===Buffer?a:a.toString();return t===2&&n+1<i.length&&
i[n]===I["\r"]&&i[n+1]===I[`
`]?(this.#e=n+2,c):this.#F(c,n,t,i)}#L(e,t,s,i,n){let a=this.#e+e;if(a>=n.length){let l=n.subarray(this.#e);return t.push(l),this.#e=n.length,this.#L.bind(this,e-l.length,t,s,i)}t.push(n.subarray(this.#e,
a));let c=Buffer.concat(t);return this.#F(i===Buffer?c:c.toString(),a,s,n)}#F(e,t,s,i){return s!==2?(this.#e=t+s,e):t+1<i.length&&i[t]===I["\r"]&&i[t+1]===I[`
`]?(this.#e=t+2,e):(this.#e=t,this.#j(e,0,i))}#j(e,t,s){for(;t<2;t++){if(this.#e>=s.length)return this.#j.bind(this,e,t);let i=s[this.#e];if(i!==(t===0?I["\r"]:I[`
`]))throw new Error(`Expected CRLF after length-prefixed string, got byte ${i} "${String.fromCharCode(i)}"`);this.#e++}return e}#o(e,t,s){return this.#q(e,2,t,s)}#G(e,t){return this.#Q(this.#r.bind(this,
0),e,t)}#Q(e,t,s){let i=e(s);return typeof i=="function"?this.#Q.bind(this,i,t):this.#ae(i,t,s)}#ae(e,t,s){let i=e-4;return t===rn.VerbatimString?this.#ce(i,s):(this.#e+=4,this.#e>=s.length?this.#o.bind(
this,i,t):this.#o(i,t,s))}#ce(e,t){let s=this.#q.bind(this,3,1,String);return this.#e>=t.length?this.#g.bind(this,e,s):this.#g(e,s,t)}#g(e,t,s){let i=t(s);return typeof i=="function"?this.#g.bind(this,
e,i):this.#le(e,i,s)}#le(e,t,s){return this.#U(t,this.#o.bind(this,e,String),s)}#U(e,t,s){let i=t(s);return typeof i=="function"?this.#U.bind(this,e,i):new rn.VerbatimString(e,i)}#H(e){let t=this.#i(String,
e);return typeof t=="function"?this.#z.bind(this,t):new bt.SimpleError(t)}#z(e,t){let s=e(t);return typeof s=="function"?this.#z.bind(this,s):new bt.SimpleError(s)}#Y(e){let t=this.#h(String,e);return typeof t==
"function"?this.#V.bind(this,t):new bt.BlobError(t)}#V(e,t){let s=e(t);return typeof s=="function"?this.#V.bind(this,s):new bt.BlobError(s)}#s(e,t){let s=t[this.#e];return++this.#e===t.length?this.#S.
bind(this,s,e):this.#S(s,e,t)}#S(e,t,s){switch(e){case m.RESP_TYPES.NULL:return this.#T();case m.RESP_TYPES.BOOLEAN:return this.#R(t[m.RESP_TYPES.BOOLEAN],s);case m.RESP_TYPES.NUMBER:return this.#A(t[m.
RESP_TYPES.NUMBER],s);case m.RESP_TYPES.BIG_NUMBER:return this.#v(t[m.RESP_TYPES.BIG_NUMBER],s);case m.RESP_TYPES.DOUBLE:return this.#x(t[m.RESP_TYPES.DOUBLE],s);case m.RESP_TYPES.SIMPLE_STRING:return this.#i(
t[m.RESP_TYPES.SIMPLE_STRING],s);case m.RESP_TYPES.BLOB_STRING:return this.#h(t[m.RESP_TYPES.BLOB_STRING],s);case m.RESP_TYPES.VERBATIM_STRING:return this.#G(t[m.RESP_TYPES.VERBATIM_STRING],s);case m.
RESP_TYPES.SIMPLE_ERROR:return this.#H(s);case m.RESP_TYPES.BLOB_ERROR:return this.#Y(s);case m.RESP_TYPES.ARRAY:return this.#k(t,s);case m.RESP_TYPES.SET:return this.#J(t,s);case m.RESP_TYPES.MAP:return this.#c(
t,s);case m.RESP_TYPES.ATTRIBUTE:return this.#b(this.#c(t,s),this.#s.bind(this,t),s);default:throw new Error(`Unknown RESP type ${e} "${String.fromCharCode(e)}"`)}}#b(e,t,s){return typeof e=="function"?
this.#ue.bind(this,e,t):this.#e>=s.length?t:t(s)}#ue(e,t,s){return this.#b(e(s),t,s)}#k(e,t){return t[this.#e]===I["-"]?(this.#e+=4,null):this.#W(this.#r(0,t),e,t)}#W(e,t,s){return typeof e=="function"?
this.#de.bind(this,e,t):this.#a(new Array(e),0,t,s)}#de(e,t,s){return this.#W(e(s),t,s)}#a(e,t,s,i){for(let n=t;n<e.length;n++){if(this.#e>=i.length)return this.#a.bind(this,e,n,s);let a=this.#s(s,i);
if(typeof a=="function")return this.#K.bind(this,e,n,a,s);e[n]=a}return e}#K(e,t,s,i,n){let a=s(n);return typeof a=="function"?this.#K.bind(this,e,t,a,i):(e[t++]=a,this.#a(e,t,i,n))}#J(e,t){let s=this.#r(
0,t);return typeof s=="function"?this.#X.bind(this,s,e):this.#Z(s,e,t)}#X(e,t,s){let i=e(s);return typeof i=="function"?this.#X.bind(this,i,t):this.#Z(i,t,s)}#Z(e,t,s){return t[m.RESP_TYPES.SET]===Set?
this.#_(new Set,e,t,s):this.#a(new Array(e),0,t,s)}#_(e,t,s,i){for(;t>0;){if(this.#e>=i.length)return this.#_.bind(this,e,t,s);let n=this.#s(s,i);if(typeof n=="function")return this.#$.bind(this,e,t,n,
s);e.add(n),--t}return e}#$(e,t,s,i,n){let a=s(n);return typeof a=="function"?this.#$.bind(this,e,t,a,i):(e.add(a),this.#_(e,t-1,i,n))}#c(e,t){let s=this.#r(0,t);return typeof s=="function"?this.#ee.bind(
this,s,e):this.#te(s,e,t)}#ee(e,t,s){let i=e(s);return typeof i=="function"?this.#ee.bind(this,i,t):this.#te(i,t,s)}#te(e,t,s){switch(t[m.RESP_TYPES.MAP]){case Map:return this.#p(new Map,e,t,s);case Array:
return this.#a(new Array(e*2),0,t,s);default:return this.#y({},e,t,s)}}#p(e,t,s,i){for(;t>0;){if(this.#e>=i.length)return this.#p.bind(this,e,t,s);let n=this.#E(s,i);if(typeof n=="function")return this.#re.
bind(this,e,t,n,s);if(this.#e>=i.length)return this.#l.bind(this,e,t,n,this.#s.bind(this,s),s);let a=this.#s(s,i);if(typeof a=="function")return this.#l.bind(this,e,t,n,a,s);e.set(n,a),--t}return e}#E(e,t){
let s=t[this.#e];return++this.#e===t.length?this.#se.bind(this,s,e):this.#se(s,e,t)}#se(e,t,s){switch(e){case m.RESP_TYPES.SIMPLE_STRING:return this.#i(String,s);case m.RESP_TYPES.BLOB_STRING:return this.#h(
String,s);case m.RESP_TYPES.ATTRIBUTE:return this.#b(this.#c(t,s),this.#E.bind(this,t),s);default:return this.#S(e,t,s)}}#re(e,t,s,i,n){let a=s(n);if(typeof a=="function")return this.#re.bind(this,e,t,
a,i);if(this.#e>=n.length)return this.#l.bind(this,e,t,a,this.#s.bind(this,i),i);let c=this.#s(i,n);return typeof c=="function"?this.#l.bind(this,e,t,a,c,i):(e.set(a,c),this.#p(e,t-1,i,n))}#l(e,t,s,i,n,a){
let c=i(a);return typeof c=="function"?this.#l.bind(this,e,t,s,c,n):(e.set(s,c),this.#p(e,t-1,n,a))}#y(e,t,s,i){for(;t>0;){if(this.#e>=i.length)return this.#y.bind(this,e,t,s);let n=this.#E(s,i);if(typeof n==
"function")return this.#ie.bind(this,e,t,n,s);if(this.#e>=i.length)return this.#u.bind(this,e,t,n,this.#s.bind(this,s),s);let a=this.#s(s,i);if(typeof a=="function")return this.#u.bind(this,e,t,n,a,s);
n==="__proto__"||n==="constructor"?Object.defineProperty(e,n,{value:a,configurable:!0,enumerable:!0,writable:!0}):e[n]=a,--t}return e}#ie(e,t,s,i,n){let a=s(n);if(typeof a=="function")return this.#ie.
bind(this,e,t,a,i);if(this.#e>=n.length)return this.#u.bind(this,e,t,a,this.#s.bind(this,i),i);let c=this.#s(i,n);return typeof c=="function"?this.#u.bind(this,e,t,a,c,i):(a==="__proto__"||a==="constr\
uctor"?Object.defineProperty(e,a,{value:c,configurable:!0,enumerable:!0,writable:!0}):e[a]=c,this.#y(e,t-1,i,n))}#u(e,t,s,i,n,a){let c=i(a);return typeof c=="function"?this.#u.bind(this,e,t,s,c,n):(s===
"__proto__"||s==="constructor"?Object.defineProperty(e,s,{value:c,configurable:!0,enumerable:!0,writable:!0}):e[s]=c,this.#y(e,t-1,n,a))}};m.Decoder=kt;zs=kt});var Et=y(_t=>{"use strict";Object.defineProperty(_t,"__esModule",{value:!0});_t.MaintenanceNotificationType=void 0;_t.MaintenanceNotificationType={MOVING:"MOVING",MIGRATING:"MIGRATING",MIGRATED:"MIGRA\
TED",FAILING_OVER:"FAILING_OVER",FAILED_OVER:"FAILED_OVER"}});var ln=y(Ct=>{"use strict";Object.defineProperty(Ct,"__esModule",{value:!0});Ct.parseMaintenanceNotification=void 0;var cn=P("net"),tl=R(),Ne=Et(),sl=(0,tl.Debug)("maintenance"),rl=new Set(Object.values(
Ne.MaintenanceNotificationType));function il(r,e){if(!Array.isArray(r)||r.length===0)return null;let t=e??wt(r[0]);if(!t||!ol(t))return null;let s=nl(t,r);return s||sl('ignore malformed maintenance pu\
sh "%s"',t),s}o(il,"parseMaintenanceNotification");Ct.parseMaintenanceNotification=il;function nl(r,e){let t=Ys(e[1]);if(t===null)return null;switch(r){case Ne.MaintenanceNotificationType.MOVING:{if(e.
length!==3&&e.length!==4)return null;let s=Ys(e[2]),i=e.length===3?null:al(e[3]);return s===null||i===void 0?null:{type:r,sequenceNumber:t,timeSeconds:s,endpoint:i}}case Ne.MaintenanceNotificationType.
MIGRATING:case Ne.MaintenanceNotificationType.FAILING_OVER:{if(e.length!==3&&e.length!==4)return null;let s=Ys(e[2]);if(s===null)return null;let i=e.length===4?on(e[3]):void 0;return i?{type:r,sequenceNumber:t,
timeSeconds:s,shardIds:i}:{type:r,sequenceNumber:t,timeSeconds:s}}case Ne.MaintenanceNotificationType.MIGRATED:case Ne.MaintenanceNotificationType.FAILED_OVER:{if(e.length!==2&&e.length!==3)return null;
let s=e.length===3?on(e[2]):void 0;return s?{type:r,sequenceNumber:t,shardIds:s}:{type:r,sequenceNumber:t}}}}o(nl,"parseKnownNotification");function on(r){let e=wt(r);if(e)try{let t=JSON.parse(e);if(Array.
isArray(t)&&t.every(s=>typeof s=="string"||typeof s=="number"))return t.map(String)}catch{}}o(on,"parseShardIds");function ol(r){return rl.has(r)}o(ol,"isMaintenanceNotificationType");function wt(r){return typeof r==
"string"?r:Buffer.isBuffer(r)?r.toString():null}o(wt,"parseString");function Ys(r){let e;if(typeof r=="number")e=r;else{let t=wt(r);if(!t||!/^-?\d+$/.test(t))return null;e=Number(t)}return!Number.isSafeInteger(
e)||e<0?null:e}o(Ys,"parseInteger");function al(r){if(r===null)return null;let e=wt(r);if(!e)return;if(e.startsWith("[")){let n=/^\[([^\]]+)\]:(\d+)$/.exec(e);if(!n||(0,cn.isIP)(n[1])!==6)return;let a=an(
n[2]);return a===null?void 0:{host:n[1],port:a}}let t=e.lastIndexOf(":");if(t<=0||t===e.length-1)return;let s=e.slice(0,t),i=an(e.slice(t+1));if(!(i===null||!cl(s)))return{host:s,port:i}}o(al,"parseMa\
intenanceEndpoint");function an(r){if(!/^\d+$/.test(r))return null;let e=Number(r);return Number.isInteger(e)&&e>=1&&e<=65535?e:null}o(an,"parsePort");function cl(r){return(0,cn.isIP)(r)!==0?!0:/^[\d.]+$/.
test(r)||r.length>253||r.endsWith(".")?!1:r.split(".").every(e=>e.length>0&&e.length<=63&&/^[a-zA-Z0-9](?:[a-zA-Z0-9-]*[a-zA-Z0-9])?$/.test(e))}o(cl,"isValidHost")});var Ws=y(G=>{"use strict";Object.defineProperty(G,"__esModule",{value:!0});G.getMaintNotificationsHandshakeCommand=G.resolveMaintEndpointType=G.isPrivateAddress=G.MaintenanceNotificationType=G.parseMaintenanceNotification=
void 0;var Vs=P("net"),ll=R(),ul=ln();Object.defineProperty(G,"parseMaintenanceNotification",{enumerable:!0,get:o(function(){return ul.parseMaintenanceNotification},"get")});var dl=Et();Object.defineProperty(
G,"MaintenanceNotificationType",{enumerable:!0,get:o(function(){return dl.MaintenanceNotificationType},"get")});function un(r){let e=r.split(".").map(Number);return e[0]===10||e[0]===127||e[0]===169&&
e[1]===254||e[0]===172&&e[1]>=16&&e[1]<=31||e[0]===192&&e[1]===168||e[0]===100&&e[1]>=64&&e[1]<=127}o(un,"isPrivateIPv4");function dn(r){let e=r.toLowerCase(),t="::ffff:";if(e.startsWith(t)){let i=e.slice(
t.length);if((0,Vs.isIP)(i)===4)return un(i)}let s=(0,Vs.isIP)(e);return s===4?un(e):s===6?e==="::1"||e.startsWith("fc")||e.startsWith("fd")||e.startsWith("fe80:"):!1}o(dn,"isPrivateAddress");G.isPrivateAddress=
dn;function fn(r,e,t){if(r!=="auto")return r;let s=e?dn(e):!1;return t?s?"internal-fqdn":"external-fqdn":s?"internal-ip":"external-ip"}o(fn,"resolveMaintEndpointType");G.resolveMaintEndpointType=fn;function fl(r){
if(r.options.maintNotifications==="disabled"||r.condition.protocol!==3)return null;let e=r.stream?.remoteAddress;!e&&(0,Vs.isIP)(r.options.host)&&(e=r.options.host);let t=fn(r.options.maintEndpointType,
e,!!r.options.tls);return{kind:"maint_notifications",send:o(()=>r.client("MAINT_NOTIFICATIONS","ON","moving-endpoint-type",t),"send"),errorHandler:r.options.maintNotifications==="auto"?ll.noop:void 0}}
o(fl,"getMaintNotificationsHandshakeCommand");G.getMaintNotificationsHandshakeCommand=fl});var hn=y(Tt=>{"use strict";Object.defineProperty(Tt,"__esModule",{value:!0});Tt.createDiagnosticChannel=void 0;var hl=(()=>{try{return"getBuiltinModule"in process?process.getBuiltinModule("node:diagno\
stics_channel"):P("node:diagnostics_channel")}catch{return}})(),pl={hasSubscribers:!1,publish(){}};function yl(r){return hl?.channel(r)??pl}o(yl,"createDiagnosticChannel");Tt.createDiagnosticChannel=yl});var $s=y(ke=>{"use strict";Object.defineProperty(ke,"__esModule",{value:!0});ke.COMMAND_QUEUE_DRAINED=void 0;var Ks=z(),gn=R(),pn=$i(),B=nn(),ml=Ws(),gl=hn(),yn=(0,gn.Debug)("dataHandler");ke.COMMAND_QUEUE_DRAINED=
Symbol("ioredis:commandQueueDrained");var Sl=(0,gl.createDiagnosticChannel)("ioredis:maintenance"),Zs=class{static{o(this,"DataHandler")}constructor(e,t){this.redis=e;let s=_l(t),i=new B.Decoder({getTypeMapping:o(
()=>s,"getTypeMapping"),onReply:o(n=>{this.dispatch(()=>this.returnReply(n))},"onReply"),onErrorReply:o(n=>{this.dispatch(()=>this.returnError(n))},"onErrorReply"),onPush:o(n=>{this.dispatch(()=>this.
returnPush(n))},"onPush")});this.onData=n=>{try{i.write(n)}catch(a){this.returnFatalError(a)}},this.rebind(e,t.onMaintenanceNotification)}rebind(e,t){this.redis=e,this.onMaintenanceNotification=t,e.stream.
prependListener("data",this.onData),e.stream.resume()}dispatch(e){try{e()}catch(t){process.nextTick(()=>{throw t})}}returnFatalError(e){e.message+=". Please report this.",this.redis.recoverFromFatalError(
e,e,{offlineQueue:!1})}returnError(e){let t=this.shiftCommand(e);if(!t)return;e.command={name:t.command.name,args:Ks.default.redactSensitiveArgs(t.command.name,t.command.args)},t.command.name==="ssubs\
cribe"&&e.message.startsWith("MOVED ")&&this.redis.emit("moved"),this.redis.handleReconnection(e,t)}returnReply(e){if(this.handleMonitorReply(e)||this.redis.condition.protocol!==3&&this.handleSubscriberReply(
e))return;let t=this.shiftCommand(e);t&&(Ks.default.checkFlag("ENTER_SUBSCRIBER_MODE",t.command.name)?(this.redis.condition.subscriber=new pn.default,this.redis.condition.subscriber.add(t.command.name,
e[1]),Js(t.command,e[2])||this.redis.commandQueue.unshift(t)):Ks.default.checkFlag("EXIT_SUBSCRIBER_MODE",t.command.name)?Xs(t.command,e[2])||this.redis.commandQueue.unshift(t):(t.command.name==="moni\
tor"&&this.redis.mode==="monitor"&&(this.redis.status="monitoring"),t.command.resolve(e)))}returnPush(e){if(!Array.isArray(e)||e.length===0)return;let t=e[0],s=typeof t=="string"||Buffer.isBuffer(t)?t.
toString():null;if(!s)return;let i=(0,ml.parseMaintenanceNotification)(e,s);if(i){this.handleMaintenanceNotification(i);return}switch(yn('receive push "%s"',s),s){case"message":case"pmessage":case"sme\
ssage":this.handleSubscriberReply(e);break;case"ssubscribe":case"subscribe":case"psubscribe":{this.redis.condition.subscriber||(this.redis.condition.subscriber=new pn.default);let n=e[1];this.redis.condition.
subscriber.add(s,n);let a=this.shiftCommand(e);if(!a)return;Js(a.command,e[2])||this.redis.commandQueue.unshift(a);break}case"sunsubscribe":case"unsubscribe":case"punsubscribe":{let n=e[2];if(this.redis.
condition.subscriber){let c=e[1]==null?null:e[1];c!==null&&this.redis.condition.subscriber.del(s,c),mn(this.redis.condition,n)}if(this.handleUnsolicitedUnsubscribe(s))return;let a=this.shiftCommand(e);
if(!a)return;Xs(a.command,n,this.redis.condition)||this.redis.commandQueue.unshift(a);break}}}handleMaintenanceNotification(e){Sl.publish(e);let t=this.onMaintenanceNotification;if(t)try{Promise.resolve(
t(e)).catch(s=>{this.reportMaintenanceError(s)})}catch(s){this.reportMaintenanceError(s)}}reportMaintenanceError(e){this.dispatch(()=>this.redis.silentEmit("error",(0,gn.toError)(e)))}handleUnsolicitedUnsubscribe(e){
let t=this.redis.commandQueue.peekFront();return t&&t.command.name.toLowerCase()===e?!1:(e==="sunsubscribe"&&this.redis.emit("moved"),!0)}handleSubscriberReply(e){if(!this.redis.condition.subscriber)return!1;
let t=Array.isArray(e)?e[0].toString():null;switch(yn('receive reply "%s" in subscriber mode',t),t){case"message":this.redis.listeners("message").length>0&&this.redis.emit("message",e[1].toString(),e[2]?
e[2].toString():""),this.redis.emit("messageBuffer",e[1],e[2]);break;case"pmessage":{let s=e[1].toString();this.redis.listeners("pmessage").length>0&&this.redis.emit("pmessage",s,e[2].toString(),e[3].
toString()),this.redis.emit("pmessageBuffer",s,e[2],e[3]);break}case"smessage":{this.redis.listeners("smessage").length>0&&this.redis.emit("smessage",e[1].toString(),e[2]?e[2].toString():""),this.redis.
emit("smessageBuffer",e[1],e[2]);break}case"ssubscribe":case"subscribe":case"psubscribe":{let s=e[1];this.redis.condition.subscriber.add(t,s);let i=this.shiftCommand(e);if(!i)return;Js(i.command,e[2])||
this.redis.commandQueue.unshift(i);break}case"sunsubscribe":case"unsubscribe":case"punsubscribe":{let s=e[1]==null?null:e[1];s!==null&&this.redis.condition.subscriber.del(t,s);let i=e[2];if(mn(this.redis.
condition,i),this.handleUnsolicitedUnsubscribe(t))break;let n=this.shiftCommand(e);if(!n)return;Xs(n.command,i,this.redis.condition)||this.redis.commandQueue.unshift(n);break}default:{let s=this.shiftCommand(
e);if(!s)return;s.command.resolve(e)}}return!0}handleMonitorReply(e){if(this.redis.status!=="monitoring")return!1;let t=e.toString();if(t==="OK")return!1;let s=t.indexOf(" "),i=t.slice(0,s),n=t.indexOf(
'"'),a=t.slice(n+1,-1).split('" "').map(l=>l.replace(/\\"/g,'"')),c=t.slice(s+2,n-2).split(" ");return this.redis.emit("monitor",i,a,c[1],c[0]),!0}shiftCommand(e){let t=this.redis.commandQueue.shift();
if(!t){let s="Command queue state error. If you can reproduce this, please report it.",i=new Error(s+(e instanceof Error?` Last error: ${e.message}`:` Last reply: ${e.toString()}`));return this.redis.
emit("error",i),null}return this.redis.commandQueue.length===0&&this.redis.listenerCount(ke.COMMAND_QUEUE_DRAINED)>0&&process.nextTick(()=>{this.redis.commandQueue.length===0&&this.redis.emit(ke.COMMAND_QUEUE_DRAINED)}),
t}};ke.default=Zs;function mn(r,e){let t=Number(e);r.subscriber.isEmpty()&&!(t>0)&&(r.subscriber=!1)}o(mn,"leaveSubscriberModeIfDone");var bl={[B.RESP_TYPES.SIMPLE_STRING]:Buffer,[B.RESP_TYPES.BLOB_STRING]:Buffer,
[B.RESP_TYPES.VERBATIM_STRING]:Buffer,[B.RESP_TYPES.BIG_NUMBER]:String,[B.RESP_TYPES.DOUBLE]:Buffer,[B.RESP_TYPES.BOOLEAN]:Number,[B.RESP_TYPES.MAP]:Array,[B.RESP_TYPES.SET]:Array},kl={[B.RESP_TYPES.SIMPLE_STRING]:Buffer,
[B.RESP_TYPES.BLOB_STRING]:Buffer,[B.RESP_TYPES.VERBATIM_STRING]:Buffer,[B.RESP_TYPES.BIG_NUMBER]:String,[B.RESP_TYPES.SET]:Array};function _l(r){let e=r.replyMapping==="resp3"?kl:bl;return r.stringNumbers?
{...e,[B.RESP_TYPES.NUMBER]:String,[B.RESP_TYPES.DOUBLE]:String}:e}o(_l,"getParserTypeMapping");var fe=new WeakMap;function Js(r,e){let t=fe.has(r)?fe.get(r):r.args.length;return t-=1,t<=0?(r.resolve(
e),fe.delete(r),!0):(fe.set(r,t),!1)}o(Js,"fillSubCommand");function Xs(r,e,t){let s=fe.has(r)?fe.get(r):r.args.length;if(s===0){let i=t?.subscriber;return Number(e)===0||i&&i.size(r.name.toLowerCase())===
0?(fe.delete(r),r.resolve(e),!0):!1}return s-=1,s<=0?(r.resolve(e),!0):(fe.set(r,s),!1)}o(Xs,"fillUnsubCommand")});var Rt=y(tr=>{"use strict";Object.defineProperty(tr,"__esModule",{value:!0});var El=R(),wl=(0,El.Debug)("AbstractConnector"),er=class{static{o(this,"AbstractConnector")}constructor(e){this.connecting=
!1,this.disconnectTimeout=e}check(e){return!0}disconnect(){if(this.connecting=!1,this.stream){let e=this.stream,t=setTimeout(()=>{wl("stream %s:%s still open, destroying it",e.remoteAddress,e.remotePort),
e.destroy()},this.disconnectTimeout);e.on("close",()=>clearTimeout(t)),e.end()}}};tr.default=er});var Sn=y(rr=>{"use strict";Object.defineProperty(rr,"__esModule",{value:!0});var Cl=P("net"),Tl=P("tls"),Rl=R(),Al=Rt(),sr=class extends Al.default{static{o(this,"StandaloneConnector")}constructor(e){
super(e.disconnectTimeout),this.options=e}connect(e){let{options:t}=this;this.connecting=!0;let s;return"path"in t&&t.path?s={path:t.path}:(s={},"port"in t&&t.port!=null&&(s.port=t.port),"host"in t&&t.
host!=null&&(s.host=t.host),"family"in t&&t.family!=null&&(s.family=t.family)),t.tls&&Object.assign(s,t.tls),new Promise((i,n)=>{process.nextTick(()=>{if(!this.connecting){n(new Error(Rl.CONNECTION_CLOSED_ERROR_MSG));
return}try{t.tls?this.stream=(0,Tl.connect)(s):this.stream=(0,Cl.createConnection)(s)}catch(a){n(a);return}this.stream.once("error",a=>{this.firstError=a}),i(this.stream)})})}};rr.default=sr});var bn=y(nr=>{"use strict";Object.defineProperty(nr,"__esModule",{value:!0});function Pl(r,e){return(r.host||"127.0.0.1")===(e.host||"127.0.0.1")&&(r.port||26379)===(e.port||26379)}o(Pl,"isSentinelEql");
var ir=class r{static{o(this,"SentinelIterator")}constructor(e){this.cursor=0,this.sentinels=e.slice(0)}next(){let e=this.cursor>=this.sentinels.length;return{done:e,value:e?void 0:this.sentinels[this.
cursor++]}}clone(){let e=new r(this.sentinels);return e.cursor=this.cursor,e}rotateToCursor(){this.cursor>0&&this.cursor<this.sentinels.length&&this.sentinels.unshift(...this.sentinels.splice(this.cursor)),
this.cursor=0}reset(e){e&&this.sentinels.length>1&&this.cursor!==1&&this.sentinels.unshift(...this.sentinels.splice(this.cursor-1)),this.cursor=0}add(e){for(let t=0;t<this.sentinels.length;t++)if(Pl(e,
this.sentinels[t]))return!1;return this.sentinels.push(e),!0}toString(){return`${JSON.stringify(this.sentinels)} @${this.cursor}`}};nr.default=ir});var _n=y(At=>{"use strict";Object.defineProperty(At,"__esModule",{value:!0});At.FailoverDetector=void 0;var vl=R(),or=(0,vl.Debug)("FailoverDetector"),kn="+switch-master",ar=class{static{o(this,"Failo\
verDetector")}constructor(e,t,s){this.isDisconnected=!1,this.isCleanedUp=!1,this.connector=e,this.sentinels=t,this.masterName=s}cleanup(){if(!this.isCleanedUp){this.isCleanedUp=!0,this.isDisconnected=
!0;for(let e of this.sentinels)e.client.disconnect()}}async subscribe(){or("Starting FailoverDetector");let e=[];for(let t of this.sentinels){let s=t.client.subscribe(kn).catch(i=>{or("Failed to subsc\
ribe to failover messages on sentinel %s:%s (%s)",t.address.host||"127.0.0.1",t.address.port||26739,i.message)});e.push(s),t.client.on("message",(i,n)=>{!this.isDisconnected&&i===kn&&n.split(" ").slice(
0,-4).join(" ")===this.masterName&&this.disconnect()})}await Promise.all(e)}disconnect(){this.isDisconnected=!0,or("Failover detected, disconnecting"),this.connector.disconnect()}};At.FailoverDetector=
ar});var Pt=y(Ue=>{"use strict";Object.defineProperty(Ue,"__esModule",{value:!0});Ue.SentinelIterator=void 0;var Ml=P("net"),Qe=R(),xl=P("tls"),En=bn();Ue.SentinelIterator=En.default;var Ol=Rt(),Il=ne(),Nl=_n(),
_e=(0,Qe.Debug)("SentinelConnector"),cr=class extends Ol.default{static{o(this,"SentinelConnector")}constructor(e){if(super(e.disconnectTimeout),this.options=e,this.emitter=null,this.failoverDetector=
null,!this.options.sentinels.length)throw new Error("Requires at least one sentinel to connect to.");if(!this.options.name)throw new Error("Requires the name of master.");this.sentinelIterator=new En.
default(this.options.sentinels)}check(e){let t=this.options.role==="slave-master"?this.resolvedRole:this.options.role,s=!e.role||t===e.role;return s||_e("role invalid, expected %s, but got %s",t,e.role),
s}disconnect(){super.disconnect(),this.failoverDetector&&this.failoverDetector.cleanup()}connect(e){this.connecting=!0,this.retryAttempts=0,this.sentinelIterator.rotateToCursor();let t,s=!1,i=new Set,
n=o(async()=>{let a=this.sentinelIterator.next();if(a.done){if(this.sentinelIterator.reset(!1),this.options.role==="slave-master"&&!s&&i.size>0)return s=!0,null;s=!1,i.clear();let u=typeof this.options.
sentinelRetryStrategy=="function"?this.options.sentinelRetryStrategy(++this.retryAttempts):null,h=typeof u!="number"?"All sentinels are unreachable and retry is disabled.":`All sentinels are unreachab\
le. Retrying from scratch after ${u}ms.`;t&&(h+=` Last error: ${t.message}`),_e(h);let f=new Error(h);if(typeof u=="number")return e("error",f),await new Promise(p=>setTimeout(p,u)),null;throw f}if(s&&
!i.has(a.value))return null;let c=null,l=null;try{c=await this.resolve(a.value,s)}catch(u){l=u}if(!this.connecting)throw new Error(Qe.CONNECTION_CLOSED_ERROR_MSG);if(!c&&!l&&this.options.role==="slave\
-master"&&!s)return i.add(a.value),null;let d=a.value.host+":"+a.value.port;if(c){let{address:u,role:h}=c;return _e("resolved: %s:%s from sentinel %s (role: %s)",u.host,u.port,d,h),this.options.enableTLSForSentinelMode&&
this.options.tls?(Object.assign(u,this.options.tls),this.stream=(0,xl.connect)(u),this.stream.once("secureConnect",this.initFailoverDetector.bind(this))):(this.stream=(0,Ml.createConnection)(u),this.stream.
once("connect",this.initFailoverDetector.bind(this))),this.resolvedRole=h,this.stream.once("error",f=>{this.firstError=f}),this.stream}else{let u=l?"failed to connect to sentinel "+d+" because "+l.message:
"connected to sentinel "+d+" successfully, but got an invalid reply: "+c;return _e(u),e("sentinelError",new Error(u)),l&&(t=l),null}},"connectToNext");return(async()=>{for(;;){let a=await n();if(a)return a}})()}async updateSentinels(e){
if(!this.options.updateSentinels)return;let t=await e.sentinel("sentinels",this.options.name);Array.isArray(t)&&(t.map(Qe.packObject).forEach(s=>{if((s.flags?s.flags.split(","):[]).indexOf("disconnect\
ed")===-1&&s.ip&&s.port){let n=this.sentinelNatResolve(wn(s));this.sentinelIterator.add(n)&&_e("adding sentinel %s:%s",n.host,n.port)}}),_e("Updated internal sentinels: %s",this.sentinelIterator))}async resolveMaster(e){
let t=await e.sentinel("get-master-addr-by-name",this.options.name);return await this.updateSentinels(e),this.sentinelNatResolve(Array.isArray(t)?{host:t[0],port:Number(t[1])}:null)}async resolveSlave(e){
let t=await e.sentinel("slaves",this.options.name);if(!Array.isArray(t)){if(this.options.role==="slave-master")throw new Error("Invalid Sentinel reply when resolving slaves");return null}let s=t.map(Qe.
packObject).filter(i=>i.flags&&!i.flags.match(/(disconnected|s_down|o_down)/));return this.sentinelNatResolve(Bl(s,this.options.preferredSlaves))}sentinelNatResolve(e){if(!e||!this.options.natMap)return e;
let t=`${e.host}:${e.port}`,s=e;return typeof this.options.natMap=="function"?s=this.options.natMap(t)||e:typeof this.options.natMap=="object"&&(s=this.options.natMap[t]||e),s}connectToSentinel(e,t){return new Il.
default({port:e.port||26379,host:e.host,username:this.options.sentinelUsername||null,password:this.options.sentinelPassword||null,family:e.family||("path"in this.options&&this.options.path?void 0:this.
options.family),tls:this.options.sentinelTLS,retryStrategy:null,enableReadyCheck:!1,protocol:this.options.protocol,replyMapping:"legacy",connectTimeout:this.options.connectTimeout,commandTimeout:this.
options.sentinelCommandTimeout,...t})}async resolve(e,t){let s=this.connectToSentinel(e);s.on("error",Dl);try{if(this.options.role==="slave"||this.options.role==="slave-master"&&!t){let n=await this.resolveSlave(
s);return n?{address:n,role:"slave"}:null}let i=await this.resolveMaster(s);return i?{address:i,role:"master"}:null}finally{s.disconnect()}}async initFailoverDetector(){if(!this.options.failoverDetector)
return;let e=this.sentinelIterator.clone();e.reset(!0);let t=[];for(;t.length<this.options.sentinelMaxConnections;){let{done:c,value:l}=e.next();if(c)break;let d=this.connectToSentinel(l,{lazyConnect:!0,
retryStrategy:this.options.sentinelReconnectStrategy,protocol:this.options.protocol,replyMapping:"legacy"});d.on("error",u=>{_e("Error from failover sentinel %s:%s (%s)",l.host||"127.0.0.1",l.port||26379,
u.message)}),d.on("reconnecting",()=>{this.emitter?.emit("sentinelReconnecting")}),t.push({address:l,client:d})}this.failoverDetector&&this.failoverDetector.cleanup();let s=new Nl.FailoverDetector(this,
t,this.options.name);this.failoverDetector=s;let i=this.stream,n=this.emitter,a=o(()=>{this.stream===i&&this.sentinelIterator.reset(!0)},"onReady");n?.once("ready",a),i.once("close",()=>{n?.removeListener(
"ready",a),s.cleanup()}),await s.subscribe(),this.emitter?.emit("failoverSubscribed")}};Ue.default=cr;function Bl(r,e){if(r.length===0)return null;let t;if(typeof e=="function")t=e(r);else if(e!==null&&
typeof e=="object"){let s=Array.isArray(e)?[...e]:[e];s.sort((i,n)=>{let a=i.prio??1,c=n.prio??1;return a<c?-1:a>c?1:0});for(let i=0;i<s.length;i++){for(let n=0;n<r.length;n++){let a=r[n];if(a.ip===s[i].
ip&&a.port===s[i].port){t=a;break}}if(t)break}}return t||(t=(0,Qe.sample)(r)),wn(t)}o(Bl,"selectPreferredSentinel");function wn(r){return{host:r.ip,port:Number(r.port)}}o(wn,"addressResponseToAddress");
function Dl(){}o(Dl,"noop")});var Cn=y(Be=>{"use strict";Object.defineProperty(Be,"__esModule",{value:!0});Be.SentinelConnector=Be.StandaloneConnector=void 0;var ql=Sn();Be.StandaloneConnector=ql.default;var Ll=Pt();Be.SentinelConnector=
Ll.default});var lr=y(vt=>{"use strict";Object.defineProperty(vt,"__esModule",{value:!0});vt.AbortError=void 0;var Fl=V();vt.AbortError=Fl.AbortError});var Tn=y(dr=>{"use strict";Object.defineProperty(dr,"__esModule",{value:!0});var jl=lr(),ur=class extends jl.AbortError{static{o(this,"MaxRetriesPerRequestError")}constructor(e){let t=`Reached the max\
 retries per request limit (which is ${e}). Refer to "maxRetriesPerRequest" option for details.`;super(t),Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};dr.default=
ur});var Rn=y(hr=>{"use strict";Object.defineProperty(hr,"__esModule",{value:!0});var fr=class extends Error{static{o(this,"CommandTimeoutDuringMaintenanceError")}constructor(e){super(`Command timed out du\
ring server maintenance (relaxed timeout: ${e}ms)`),Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};hr.default=fr});var An=y(yr=>{"use strict";Object.defineProperty(yr,"__esModule",{value:!0});var pr=class extends Error{static{o(this,"SocketTimeoutDuringMaintenanceError")}constructor(e){super(`Socket timeout during\
 server maintenance. Expecting data, but didn't receive any in ${e}ms.`),Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};yr.default=pr});var Pn=y(gr=>{"use strict";Object.defineProperty(gr,"__esModule",{value:!0});var Gl=lr(),mr=class extends Gl.AbortError{static{o(this,"WatchError")}constructor(){super("WATCH was invalidated by a conn\
ection handoff; the transaction was aborted before execution. Retry it with a fresh WATCH."),Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};gr.default=mr});var He=y(Z=>{"use strict";Object.defineProperty(Z,"__esModule",{value:!0});Z.WatchError=Z.SocketTimeoutDuringMaintenanceError=Z.CommandTimeoutDuringMaintenanceError=Z.MaxRetriesPerRequestError=void 0;
var Ql=Tn();Z.MaxRetriesPerRequestError=Ql.default;var Ul=Rn();Z.CommandTimeoutDuringMaintenanceError=Ul.default;var Hl=An();Z.SocketTimeoutDuringMaintenanceError=Hl.default;var zl=Pn();Z.WatchError=zl.
default});var vn=y(Mt=>{"use strict";Object.defineProperty(Mt,"__esModule",{value:!0});Mt.PACKAGE_VERSION=void 0;Mt.PACKAGE_VERSION="6.2.0"});var Bn=y(Q=>{"use strict";Object.defineProperty(Q,"__esModule",{value:!0});Q.readyHandler=Q.errorHandler=Q.closeHandler=Q.connectHandler=void 0;var Yl=V(),Sr=z(),Vl=He(),Ee=R(),Wl=vn(),Kl=$s(),In=xe(),
Jl=Ws(),N=(0,Ee.Debug)("connection");function Mn(r){let e=[];if(r.condition.protocol===3){let i=[r.condition.protocol];r.condition.auth&&(i.push("AUTH"),Array.isArray(r.condition.auth)?i.push(r.condition.
auth[0],r.condition.auth[1]):i.push("default",r.condition.auth)),e.push({kind:"hello",send:o(()=>r.hello(i),"send"),errorHandler:On})}else r.condition.auth&&e.push({kind:"auth",send:o(()=>r.auth(r.condition.
auth),"send"),errorHandler:On});r.condition.select&&e.push({kind:"select",send:o(()=>r.select(r.condition.select),"send"),errorHandler:o(i=>r.silentEmit("error",i),"errorHandler")}),r.options.connectionName&&
(N("set the connection name [%s]",r.options.connectionName),e.push({kind:"client",send:o(()=>r.client("setname",r.options.connectionName),"send"),errorHandler:Ee.noop})),r.options.readOnly&&(N("set th\
e connection to readonly mode"),e.push({kind:"readonly",send:o(()=>r.readonly(),"send"),errorHandler:Ee.noop})),r.options.disableClientInfo||(N("set the client info"),e.push({kind:"client",send:o(()=>r.
client("SETINFO","LIB-VER",Wl.PACKAGE_VERSION),"send"),errorHandler:Ee.noop}),e.push({kind:"client",send:o(()=>r.client("SETINFO","LIB-NAME",r.options?.clientInfoTag?`ioredis(${r.options.clientInfoTag}\
)`:"ioredis"),"send"),errorHandler:Ee.noop}));let t=(0,In.getHimportBinding)(r);if(t&&t.role!=="replica")for(let i of t.coordinator.getDefinitions())e.push({kind:"himport",send:o(()=>t.coordinator.ensurePrepared(
r,i)??Promise.resolve(),"send"),errorHandler:o(n=>r.silentEmit("error",n),"errorHandler")});let s=(0,Jl.getMaintNotificationsHandshakeCommand)(r);return s&&e.push(s),e}o(Mn,"getHandshakeCommands");async function xn(r,e){
if(e!==3){await Promise.all(r.map(({send:n,errorHandler:a})=>a?n().catch(a):n()));return}let t=await Promise.allSettled(r.map(({send:n})=>n())),s=r.findIndex(({kind:n})=>n==="hello"),i=s===-1?void 0:t[s];
if(i?.status==="rejected"&&Nn(i.reason))throw i.reason;for(let n=0;n<t.length;n++){let a=t[n];if(a.status==="rejected"){let{errorHandler:c}=r[n];if(c){c(a.reason);continue}throw a.reason}}}o(xn,"sendH\
andshake");function Xl(r,e){return async function(){try{r.resetCommandQueue(),r.condition.handshake=!0,r.setStatus("connect"),r.dataHandler=new Kl.default(r,{stringNumbers:r.options.stringNumbers,replyMapping:r.
condition.replyMapping,onMaintenanceNotification:r.maintenanceManager?.handle});let{connectionEpoch:t}=r;(0,In.getHimportBinding)(r)?.coordinator.beginSession(r);let i=o(()=>t===r.connectionEpoch&&r.status===
"connect","isActiveConnect"),n=o(()=>i()?(r.condition.handshake=!1,!0):!1,"finishHandshake");try{await xn(Mn(r),r.condition.protocol)}catch(a){if(!i())return;if(!Nn(a))return r.recoverFromFatalError(a,
a);r.options.replyMapping==="resp3"&&console.warn('[WARN] replyMapping "resp3" was requested, but the server does not support RESP3. Replies will use RESP2-compatible shapes until connected to a serve\
r that supports RESP3.'),N("server rejected RESP3, downgrading connection to RESP2"),r.condition.protocol=2,r.condition.replyMapping="legacy";try{await xn(Mn(r),r.condition.protocol)}catch(c){return i()?
r.recoverFromFatalError(c,c):void 0}}if(!i())return;if(!r.options.enableReadyCheck)return n()?Q.readyHandler(r,e)():void 0;r._readyCheck(function(a,c){if(i())if(a)r.recoverFromFatalError(a,a);else if(r.
connector.check(c)){if(!n())return;Q.readyHandler(r,e)()}else r.disconnect(!0)})}catch(t){r.recoverFromFatalError(t,t)}}}o(Xl,"connectHandler");Q.connectHandler=Xl;function On(r){let e=r.message||"";if(e.
indexOf("no password is set")!==-1){console.warn("[WARN] Redis server does not require a password, but a password was supplied.");return}if(e.indexOf("without any password configured for the default u\
ser")!==-1){console.warn("[WARN] This Redis server's `default` user does not require a password, but a password was supplied");return}if(e.indexOf("wrong number of arguments for 'auth' command")!==-1){
console.warn(`[ERROR] The server returned "wrong number of arguments for 'auth' command". You are probably passing both username and password to Redis version 5 or below. You should only pass the 'pas\
sword' option for Redis version 5 and under.`);return}throw r}o(On,"handleAuthError");function Nn(r){let e=(r.message||"").toUpperCase();return e.includes("NOPROTO")||e.includes("UNKNOWN COMMAND")&&e.
includes("HELLO")}o(Nn,"isProtocolNegotiationError");function xt(r){let e=new Yl.AbortError("Command aborted due to connection close");return e.command={name:r.name,args:Sr.default.redactSensitiveArgs(
r.name,r.args)},e}o(xt,"abortError");function Zl(r){let e=0;for(let t=0;t<r.length;){let s=r.peekAt(t)?.command,i=s.pipelineIndex;if((i===void 0||i===0)&&(e=0),i!==void 0&&i!==e++){r.remove(t,1),s.reject(
xt(s));continue}t++}}o(Zl,"abortIncompletePipelines");function $l(r){for(let e=0;e<r.length;){let t=r.peekAt(e)?.command;if(t.name==="multi")break;if(t.name==="exec"){r.remove(e,1),t.reject(xt(t));break}
t.inTransaction?(r.remove(e,1),t.reject(xt(t))):e++}}o($l,"abortTransactionFragments");function eu(r){return function(){let t=r.status;if(r.setStatus("close"),r.socketTimeoutTimer!==void 0&&(clearTimeout(
r.socketTimeoutTimer),r.socketTimeoutTimer=void 0),r.commandQueue.length&&Zl(r.commandQueue),r.offlineQueue.length&&$l(r.offlineQueue),t==="ready"&&(r.prevCondition||(r.prevCondition=r.condition),r.commandQueue.
length&&(r.prevCommandQueue=r.commandQueue)),r.manuallyClosing)return r.manuallyClosing=!1,N("skip reconnecting since the connection is manually closed."),e();if(typeof r.options.retryStrategy!="funct\
ion")return N("skip reconnecting because `retryStrategy` is not a function"),e();let s=r.options.retryStrategy(++r.retryAttempts);if(typeof s!="number")return N("skip reconnecting because `retryStrate\
gy` doesn't return a number"),e();N("reconnect in %sms",s),r.setStatus("reconnecting",s),r.reconnectTimeout=setTimeout(function(){r.reconnectTimeout=null,r.connect().catch(Ee.noop)},s);let{maxRetriesPerRequest:i}=r.
options;typeof i=="number"&&(i<0?N("maxRetriesPerRequest is negative, ignoring..."):r.retryAttempts%(i+1)===0&&(N("reach maxRetriesPerRequest limitation, flushing command queue..."),r.flushQueue(new Vl.
MaxRetriesPerRequestError(i))))};function e(){r.setStatus("end"),r.flushQueue(new Error(Ee.CONNECTION_CLOSED_ERROR_MSG))}}o(eu,"closeHandler");Q.closeHandler=eu;function tu(r){return function(e){N("er\
ror: %s",e),r.silentEmit("error",e)}}o(tu,"errorHandler");Q.errorHandler=tu;function su(r,e){return function(){if(r.setStatus("ready"),r.retryAttempts=0,r.options.monitor){r.call("monitor").then(()=>r.
setStatus("monitoring"),i=>r.silentEmit("error",i));let{sendCommand:s}=r;r.sendCommand=function(i){return Sr.default.checkFlag("VALID_IN_MONITOR_MODE",i.name)?s.call(r,i):(i.reject(new Error("Connecti\
on is in monitoring mode, can't process commands.")),i.promise)},r.once("close",function(){delete r.sendCommand});return}let t=r.condition.select;if(r.prevCondition){let s=r.prevCondition;if(r.prevCondition=
null,s.subscriber&&r.options.autoResubscribe){r.condition.select!==t&&(N("connect to db [%d]",t),r.select(t).catch(c=>r.silentEmit("error",c)));let i=s.subscriber.channels("subscribe");i.length&&(N("s\
ubscribe %d channels",i.length),r.subscribe(i).catch(c=>r.silentEmit("error",c)));let n=s.subscriber.channels("psubscribe");n.length&&(N("psubscribe %d channels",n.length),r.psubscribe(n).catch(c=>r.silentEmit(
"error",c)));let a=s.subscriber.channels("ssubscribe");if(a.length){N("ssubscribe %s",a.length);for(let c of a)r.sendCommand(new Sr.default("ssubscribe",[c],{replyEncoding:"utf8"})).catch(l=>r.silentEmit(
"error",l))}}}if(r.prevCommandQueue)if(r.options.autoResendUnfulfilledCommands)for(N("resend %d unfulfilled commands",r.prevCommandQueue.length);r.prevCommandQueue.length>0;){let s=r.prevCommandQueue.
shift();s.select!==r.condition.select&&s.command.name!=="select"&&r.select(s.select).catch(i=>r.silentEmit("error",i)),r.sendCommand(s.command,s.stream)}else{for(N("abort %d unfulfilled commands",r.prevCommandQueue.
length);r.prevCommandQueue.length>0;){let s=r.prevCommandQueue.shift();s.command.reject(xt(s.command))}r.prevCommandQueue=null}e(),r.condition.select!==t&&(N("connect to db [%d]",t),r.select(t).catch(
s=>r.silentEmit("error",s)))}}o(su,"readyHandler");Q.readyHandler=su});var Dn=y(Ot=>{"use strict";Object.defineProperty(Ot,"__esModule",{value:!0});Ot.DEFAULT_REDIS_OPTIONS=void 0;Ot.DEFAULT_REDIS_OPTIONS={port:6379,host:"localhost",family:0,connectTimeout:1e4,disconnectTimeout:2e3,
retryStrategy:o(function(r){let e=Math.floor(Math.random()*200);return Math.min(Math.pow(2,r-1)*50,5e3)+e},"retryStrategy"),keepAlive:3e4,noDelay:!0,connectionName:null,disableClientInfo:!1,clientInfoTag:void 0,
sentinels:null,name:null,role:"master",sentinelRetryStrategy:o(function(r){return Math.min(r*10,1e3)},"sentinelRetryStrategy"),sentinelReconnectStrategy:o(function(){return 6e4},"sentinelReconnectStra\
tegy"),natMap:null,enableTLSForSentinelMode:!1,updateSentinels:!0,failoverDetector:!1,username:null,password:null,db:0,enableOfflineQueue:!0,enableReadyCheck:!0,autoResubscribe:!0,autoResendUnfulfilledCommands:!0,
lazyConnect:!1,keyPrefix:"",reconnectOnError:null,readOnly:!1,stringNumbers:!1,protocol:3,replyMapping:"legacy",maintNotifications:"auto",maintEndpointType:"auto",maintRelaxedCommandTimeout:1e4,maintRelaxedSocketTimeout:1e4,
maxRetriesPerRequest:20,maxLoadingRetryTime:1e4,enableAutoPipelining:!1,autoPipeliningIgnoredCommands:[],sentinelMaxConnections:10,blockingTimeoutGrace:100}});var Ln=y(U=>{"use strict";Object.defineProperty(U,"__esModule",{value:!0});U.MOVING_WINDOW_MARGIN_MS=U.FAILING_OVER_WINDOW_CAP_MS=U.MIGRATING_WINDOW_CAP_MS=void 0;var ru=R(),ae=Et(),qn=He(),M=(0,ru.Debug)(
"maintenance");U.MIGRATING_WINDOW_CAP_MS=600*1e3;U.FAILING_OVER_WINDOW_CAP_MS=60*1e3;U.MOVING_WINDOW_MARGIN_MS=2e3;var br=class{static{o(this,"MaintenanceManager")}constructor(e){this.connection=e,this.
windows=new Map,this.writePause=null,this.movingReconnectTimer=null,this.handle=t=>{switch(M("received notification %o",t),t.type){case ae.MaintenanceNotificationType.MIGRATING:this.openWindow(t.type,
U.MIGRATING_WINDOW_CAP_MS);break;case ae.MaintenanceNotificationType.MIGRATED:this.closeWindow(ae.MaintenanceNotificationType.MIGRATING);break;case ae.MaintenanceNotificationType.FAILING_OVER:this.openWindow(
t.type,U.FAILING_OVER_WINDOW_CAP_MS);break;case ae.MaintenanceNotificationType.FAILED_OVER:this.closeWindow(ae.MaintenanceNotificationType.FAILING_OVER);break;case ae.MaintenanceNotificationType.MOVING:
this.handleMoving(t);break}}}isMaintenanceActive(){return this.windows.size>0}commandTimeoutPolicy(){if(!this.isMaintenanceActive())return null;let e=Math.max(this.connection.options.commandTimeout??0,
this.connection.options.maintRelaxedCommandTimeout??0);return e<=0?null:{timeout:e,createTimeoutError:o(()=>new qn.CommandTimeoutDuringMaintenanceError(e),"createTimeoutError")}}socketTimeoutPolicy(){
if(!this.isMaintenanceActive())return null;let e=Math.max(this.connection.options.socketTimeout??0,this.connection.options.maintRelaxedSocketTimeout??0);return e<=0?null:{timeout:e,createTimeoutError:o(
()=>new qn.SocketTimeoutDuringMaintenanceError(e),"createTimeoutError")}}pauseWrites(){if(this.writePause)throw new Error("A connection handoff is already in progress");return M("pause writes for conn\
ection handoff"),this.writePause=Symbol("sch-handoff")}resumeWrites(e){if(this.writePause!==e){M("ignore resume with a stale handoff token");return}M("resume writes after connection handoff"),this.writePause=
null,this.connection.flushOfflineQueue()}isWritePaused(){return this.writePause!==null}reset(){this.windows.forEach(e=>clearTimeout(e)),this.windows.clear(),this.clearMovingReconnectTimer(),this.writePause=
null}handleConnectionClose(e){let t=e&&this.isMaintenanceActive();return this.reset(),t}openWindow(e,t){M("open %s window for up to %dms",e,t);let s=this.isMaintenanceActive();this.clearTimer(e);let i=setTimeout(
()=>{M("%s window expired",e),this.windows.delete(e),this.isMaintenanceActive()||this.restoreSocketTimeout()},t);i.unref?.(),this.windows.set(e,i),s||this.relaxTimeouts()}closeWindow(e){this.windows.has(
e)&&(M("close %s window",e),this.clearTimer(e),this.windows.delete(e),this.isMaintenanceActive()||this.restoreSocketTimeout())}clearTimer(e){let t=this.windows.get(e);t&&clearTimeout(t)}handleMoving(e){
this.openWindow(ae.MaintenanceNotificationType.MOVING,e.timeSeconds*1e3+U.MOVING_WINDOW_MARGIN_MS),this.clearMovingReconnectTimer();let t=e.timeSeconds*1e3;if(!e.endpoint){this.scheduleEndpointlessHandoff(
t);return}if(this.isWritePaused()){M("a handoff is already in progress; ignoring MOVING");return}if(!this.connection.canHandoff()){M("connection does not support a handoff; relying on ordinary reconne\
ct");return}this.performHandoff(e.endpoint,t)}scheduleEndpointlessHandoff(e){let t=Math.floor(e/2);M("MOVING carries no endpoint; scheduling a handoff to the configured endpoint in %dms",t);let s=setTimeout(
()=>{if(this.movingReconnectTimer=null,this.isWritePaused()){M("a handoff is already in progress; skipping the scheduled one");return}if(!this.connection.canHandoff()){M("connection does not support a\
 handoff; relying on the server-side disconnect");return}let i=this.connection.getConfiguredEndpoint();if(!i){M("no configured endpoint to hand off to; relying on the server-side disconnect");return}this.
performHandoff(i,e-t)},t);s.unref?.(),this.movingReconnectTimer=s}clearMovingReconnectTimer(){this.movingReconnectTimer&&(clearTimeout(this.movingReconnectTimer),this.movingReconnectTimer=null)}async performHandoff(e,t){
let s;try{s=this.pauseWrites()}catch{return}M("start connection handoff to %s:%d (grace %dms)",e.host,e.port,t);let i=this.connection.createCandidate(e);try{let[n]=await this.withGraceDeadline(Promise.
all([i,this.connection.waitForDrain()]),t);if(this.writePause!==s)throw new Error("Connection handoff was superseded by a reconnect");this.connection.commitHandoff(n,e),this.closeWindow(ae.MaintenanceNotificationType.
MOVING),this.resumeWrites(s),M("connection handoff to %s:%d complete",e.host,e.port)}catch(n){M("connection handoff failed: %s",n),i.then(a=>a.dispose(),()=>{}),this.resumeWrites(s)}}withGraceDeadline(e,t){
return new Promise((s,i)=>{let n=setTimeout(()=>{i(new Error(`Connection handoff was not completed within ${t}ms`))},t);n.unref?.(),e.then(a=>{clearTimeout(n),s(a)},a=>{clearTimeout(n),i(a)})})}relaxTimeouts(){
try{let e=this.commandTimeoutPolicy();e&&typeof this.connection.options.commandTimeout=="number"&&this.connection.extendPendingCommandTimeouts(e),this.connection.rearmSocketTimeout()}catch(e){M("faile\
d to relax timeouts: %s",e)}}restoreSocketTimeout(){M("all windows closed; restoring normal socket timeout");try{this.connection.rearmSocketTimeout()}catch(e){M("failed to restore socket timeout: %s",
e)}}};U.default=br});var ne=y(Er=>{"use strict";var Fn;Object.defineProperty(Er,"__esModule",{value:!0});var jn=pe(),zn=P("events"),iu=V(),kr=le(),nu=Fs(),he=z(),Gn=$s(),ou=Cn(),Qn=Pt(),$=Bn(),Un=Dn(),au=it(),cu=ks(),te=R(),
lu=He(),_r=gs(),uu=Es(),du=ct(),ee=$e(),we=xe(),fu=Ln(),hu=xe(),Hn=ht(),H=(0,te.Debug)("redis"),ze=class r extends du.default{static{o(this,"Redis")}static{Fn=we.hasHimportCoordinator}static{this.Cluster=
nu.default}static{this.Command=he.default}static{this.defaultOptions=Un.DEFAULT_REDIS_OPTIONS}static createClient(...e){return new r(...e)}constructor(e,t,s){if(super(),this.status="wait",this.isCluster=
!1,this.maintenanceManager=null,this.isMaintHandoffCandidate=!1,this.staleWatch=!1,this.reconnectTimeout=null,this.connectionEpoch=0,this.retryAttempts=0,this.manuallyClosing=!1,this[Fn]=!1,this._autoPipelines=
new Map,this._runningAutoPipelines=new Set,this.parseOptions(e,t,s),this.maintConfiguredEndpoint=this.resolveMaintConfiguredEndpoint(),zn.EventEmitter.call(this),this.options.himportFieldsets=(0,hu.cloneHimportFieldsets)(
this.options.himportFieldsets),this.options.himportFieldsets?.length&&(0,we.bindHimportCoordinator)(this,new we.default(this.options.himportFieldsets),"standalone"),this.options.maintNotifications!=="\
disabled"){let i=this;this.maintenanceManager=new fu.default({get options(){return i.options},extendPendingCommandTimeouts:o(n=>this.extendPendingCommandTimeouts(n),"extendPendingCommandTimeouts"),rearmSocketTimeout:o(
()=>this.rearmSocketTimeout(),"rearmSocketTimeout"),flushOfflineQueue:o(()=>this.flushOfflineQueue(),"flushOfflineQueue"),canHandoff:o(()=>this.canHandoffConnection(),"canHandoff"),getConfiguredEndpoint:o(
()=>this.getConfiguredEndpoint(),"getConfiguredEndpoint"),createCandidate:o(n=>this.createCandidateConnection(n),"createCandidate"),waitForDrain:o(()=>this.waitForCommandQueueToDrain(),"waitForDrain"),
commitHandoff:o((n,a)=>this.commitHandoff(n,a),"commitHandoff")}),this.on("close",()=>{this.maintenanceManager.handleConnectionClose(!!this.condition?.watching)&&(this.staleWatch=!0)})}this.resetCommandQueue(),
this.resetOfflineQueue(),this.options.Connector?this.connector=new this.options.Connector(this.options):this.options.sentinels?this.connector=new Qn.default(this.options):this.connector=new ou.StandaloneConnector(
this.options),this.connector instanceof Qn.default&&(this.connector.emitter=this),this.options.scripts&&Object.entries(this.options.scripts).forEach(([i,n])=>{this.defineCommand(i,n)}),this.options.lazyConnect?
this.setStatus("wait"):this.connect().catch(ee.noop)}get autoPipelineQueueSize(){let e=0;for(let t of this._autoPipelines.values())e+=t.length;return e}connect(e){let t=(0,_r.traceConnect)(()=>this._connect(),
()=>{let{address:s,port:i}=this._getServerAddress();return{serverAddress:s,serverPort:i,connectionEpoch:this.connectionEpoch}});return(0,kr.default)(t,e)}_connect(){return new Promise((e,t)=>{if(this.
status==="connecting"||this.status==="connect"||this.status==="ready"){t(new Error("Redis is already connecting/connected"));return}this.status==="end"&&(this.retryAttempts=0,this.manuallyClosing=!1),
this.connectionEpoch+=1,this.setStatus("connecting");let{options:s}=this;this.condition={select:this.condition?.select??s.db,auth:s.username?[s.username,s.password]:s.password,subscriber:!1,protocol:s.
protocol,replyMapping:s.protocol===3&&s.replyMapping==="resp3"?"resp3":"legacy",handshake:!1,watching:!1};let i=this;(0,kr.default)(this.connector.connect(function(n,a){i.silentEmit(n,a)}),function(n,a){
if(n){i.flushQueue(n),i.silentEmit("error",n),t(n),i.setStatus("end");return}let c=s.tls?"secureConnect":"connect";if("sentinels"in s&&s.sentinels&&!s.enableTLSForSentinelMode&&(c="connect"),i.stream=
a,s.noDelay&&a.setNoDelay(!0),typeof s.keepAlive=="number"&&(a.connecting?a.once(c,()=>{a.setKeepAlive(!0,s.keepAlive)}):a.setKeepAlive(!0,s.keepAlive)),a.connecting){if(a.once(c,$.connectHandler(i,()=>i.
flushOfflineQueue())),s.connectTimeout){let u=!1;a.setTimeout(s.connectTimeout,function(){if(u)return;a.setTimeout(0),a.destroy();let h=new Error("connect ETIMEDOUT");h.errorno="ETIMEDOUT",h.code="ETI\
MEDOUT",h.syscall="connect",$.errorHandler(i)(h)}),a.once(c,function(){u=!0,a.setTimeout(0)})}}else if(a.destroyed){let u=i.connector.firstError;u&&process.nextTick(()=>{$.errorHandler(i)(u)}),process.
nextTick($.closeHandler(i))}else process.nextTick($.connectHandler(i,()=>i.flushOfflineQueue()));a.destroyed||(a.once("error",$.errorHandler(i)),a.once("close",$.closeHandler(i)));let l=o(function(){i.
removeListener("close",d),e()},"connectionReadyHandler");var d=o(function(){i.removeListener("ready",l),t(new Error(te.CONNECTION_CLOSED_ERROR_MSG))},"connectionCloseHandler");i.once("ready",l),i.once(
"close",d)})})}disconnect(e=!1){e||(this.manuallyClosing=!0),this.reconnectTimeout&&!e&&(clearTimeout(this.reconnectTimeout),this.reconnectTimeout=null),this.status==="reconnecting"&&!e?(this.manuallyClosing=
!1,this.setStatus("end"),this.flushQueue(new Error(te.CONNECTION_CLOSED_ERROR_MSG))):this.status==="wait"?$.closeHandler(this)():this.connector.disconnect()}end(){this.disconnect()}duplicate(e){return new r(
{...this.options,...e??{}})}get mode(){return this.options.monitor?"monitor":(0,te.isResp2SubscriberMode)(this.condition)?"subscriber":"normal"}monitor(e){let t=this.duplicate({monitor:!0,lazyConnect:!1,
himportFieldsets:void 0});return(0,kr.default)(new Promise(function(s,i){let n=!1;t.once("error",a=>{n||t.disconnect(),i(a)}),t.once("monitoring",function(){n=!0,s(t)})}),e)}sendCommand(e,t){if(e.setReplyContext(
this.condition??this.options),this.status==="wait"&&this.connect().catch(ee.noop),this.status==="end")return e.reject(new Error(te.CONNECTION_CLOSED_ERROR_MSG)),e.promise;if((0,te.isResp2SubscriberMode)(
this.condition)&&!he.default.checkFlag("VALID_IN_SUBSCRIBER_MODE",e.name))return e.reject(new Error("Connection in subscriber mode, only subscriber commands may be used")),e.promise;if(this.staleWatch&&
this.isStaleWatchTransaction(e,t))return(!t||e.name.toLowerCase()==="exec")&&this.scrubStaleWatch(),e.reject(new lu.WatchError),e.promise;if(typeof this.options.commandTimeout=="number"){let n=this.maintenanceManager?.
commandTimeoutPolicy();n?(e.setTimeout(n.timeout,n.createTimeoutError),e.extendTimeout(n.timeout,n.createTimeoutError)):e.setTimeout(this.options.commandTimeout)}if(!t&&this[we.hasHimportCoordinator]&&
(0,we.interceptHimportCommand)(this,e,this.status==="ready",()=>{this.sendCommand(e)}))return e.promise;let s=this.getBlockingTimeoutInMs(e),i=!this.maintenanceManager?.isWritePaused()&&(this.status===
"ready"||!t&&this.status==="connect"&&this.condition?.handshake&&(he.default.checkFlag("HANDSHAKE_COMMANDS",e.name)||(0,we.isInternalHimportCommand)(e))||!t&&this.status==="connect"&&!this.condition?.
handshake&&(0,jn.exists)(e.name,{caseInsensitive:!0})&&(0,jn.hasFlag)(e.name,"loading",{nameCaseInsensitive:!0}));if(this.stream&&this.stream.writable?this.stream._writableState&&this.stream._writableState.
ended&&(i=!1):i=!1,i)H.enabled&&H("write command[%s]: %d -> %s(%o)",this._getDescription(),this.condition?.select,e.name,e.args),t?"isPipeline"in t&&t.isPipeline?t.write(e.toWritable(t.destination.redis.
stream)):t.write(e.toWritable(t)):this.stream.write(e.toWritable(this.stream)),this.commandQueue.push({command:e,stream:t,select:this.condition.select}),this.trackWatchState(e),s!==void 0&&e.setBlockingTimeout(
s),he.default.checkFlag("WILL_DISCONNECT",e.name)&&(this.manuallyClosing=!0),this.options.socketTimeout!==void 0&&this.socketTimeoutTimer===void 0&&this.setSocketTimeout();else{if(!this.options.enableOfflineQueue)
return e.reject(new Error(this.maintenanceManager?.isWritePaused()?"Command cannot be queued during a connection handoff because enableOfflineQueue is false":"Stream isn't writeable and enableOfflineQ\
ueue options is false")),e.promise;if(e.name==="quit"&&this.offlineQueue.length===0)return this.disconnect(),e.resolve(Buffer.from("OK")),e.promise;if(H.enabled&&H("queue command[%s]: %d -> %s(%o)",this.
_getDescription(),this.condition.select,e.name,e.args),this.offlineQueue.push({command:e,stream:t,select:this.condition.select}),he.default.checkFlag("BLOCKING_COMMANDS",e.name)){let n=this.getConfiguredBlockingTimeout();
n!==void 0&&e.setBlockingTimeout(n)}}if(e.name.toLowerCase()==="select"&&(0,te.isInt)(e.args[0])){let n=parseInt(e.args[0],10);if(this.condition.select!==n){let a=this.condition.select;this.condition.
select=n,this.emit("select",n),H("switch to db [%d]",this.condition.select);let c=e.reject;e.reject=l=>{l instanceof iu.ReplyError&&this.condition.select===n&&(this.condition.select=a,H("select %d rej\
ected, back to db [%d]",n,a)),c(l)}}}return!i||e.isTraced?e.promise:(e.isTraced=!0,(0,_r.traceCommand)(()=>e.promise,()=>this._buildCommandContext(e)))}isStaleWatchTransaction(e,t){if(t)return"isPipel\
ine"in t&&!!t.containsMulti;let s=e.name.toLowerCase();return s==="multi"||s==="exec"}scrubStaleWatch(){this.staleWatch=!1,this.unwatch().catch(ee.noop)}trackWatchState(e){if(this.condition)switch(e.name.
toLowerCase()){case"watch":e.inTransaction||(this.condition.watching=!0);break;case"unwatch":case"exec":case"discard":case"reset":this.condition.watching=!1,this.staleWatch=!1;break}}getBlockingTimeoutInMs(e){
if(!he.default.checkFlag("BLOCKING_COMMANDS",e.name))return;let t=this.getConfiguredBlockingTimeout();if(t===void 0)return;let s=e.extractBlockingTimeout();if(typeof s=="number")return s>0?s+(this.options.
blockingTimeoutGrace??Un.DEFAULT_REDIS_OPTIONS.blockingTimeoutGrace):t;if(s===null)return t}getConfiguredBlockingTimeout(){if(typeof this.options.blockingTimeout=="number"&&this.options.blockingTimeout>
0)return this.options.blockingTimeout}setSocketTimeout(){let e=this.stream;this.armSocketTimeout(),e.once("data",()=>{clearTimeout(this.socketTimeoutTimer),this.socketTimeoutTimer=void 0,this.commandQueue.
length!==0&&this.setSocketTimeout()})}armSocketTimeout(){let e=this.stream,t=this.maintenanceManager?.socketTimeoutPolicy()??null,s=t?t.timeout:this.options.socketTimeout;this.socketTimeoutTimer=setTimeout(
()=>{e.destroy(t?t.createTimeoutError():new Error(`Socket timeout. Expecting data, but didn't receive any in ${s}ms.`)),this.socketTimeoutTimer=void 0},s)}extendPendingCommandTimeouts({timeout:e,createTimeoutError:t}){
for(let s of this.commandQueue.toArray())s.command.extendTimeout?.(e,t);for(let s of this.offlineQueue.toArray())s.command.extendTimeout?.(e,t)}rearmSocketTimeout(){this.socketTimeoutTimer!==void 0&&(clearTimeout(
this.socketTimeoutTimer),this.socketTimeoutTimer=void 0,this.armSocketTimeout())}flushOfflineQueue(){if(this.maintenanceManager?.isWritePaused()||this.offlineQueue.length===0)return;H("send %d command\
s in offline queue",this.offlineQueue.length);let e=this.offlineQueue;for(this.resetOfflineQueue();e.length>0;){let t=e.shift();t.select!==this.condition.select&&t.command.name!=="select"&&this.select(
t.select).catch(s=>this.silentEmit("error",s)),this.sendCommand(t.command,t.stream)}}canHandoffConnection(){return!this.isMaintHandoffCandidate&&this.mode==="normal"&&!this.condition?.subscriber}getConfiguredEndpoint(){
return this.maintConfiguredEndpoint}resolveMaintConfiguredEndpoint(){if(this.options.sentinels||this.options.Connector||"path"in this.options&&this.options.path)return null;let{host:e,port:t}=this.options;
return typeof e!="string"||typeof t!="number"?null:{host:e,port:t}}async createCandidateConnection(e){if(this.options.sentinels||this.options.Connector||"path"in this.options&&this.options.path)throw new Error(
"Connection handoff is only supported for standalone TCP connections");let t=this.duplicate({host:e.host,port:e.port,db:this.condition?.select??this.options.db,lazyConnect:!0,retryStrategy:null,reconnectOnError:null,
himportFieldsets:void 0});t.isMaintHandoffCandidate=!0,t.on("error",ee.noop);try{await t.connect()}catch(s){throw t.disconnect(),s}return{detachTransport:o(()=>t.detachReadyTransport(),"detachTranspor\
t"),dispose:o(()=>{t.status!=="end"&&t.disconnect()},"dispose")}}detachReadyTransport(){if(this.status!=="ready"||this.mode!=="normal"||this.commandQueue.length>0||this.offlineQueue.length>0||!this.condition||
!this.dataHandler)throw new Error("Only a ready and idle candidate connection can be detached");let e={stream:this.stream,connector:this.connector,condition:this.condition,dataHandler:this.dataHandler};
return this.maintenanceManager?.reset(),e.stream.removeAllListeners("data"),e.stream.removeAllListeners("error"),e.stream.removeAllListeners("close"),this.socketTimeoutTimer!==void 0&&(clearTimeout(this.
socketTimeoutTimer),this.socketTimeoutTimer=void 0),this.stream=void 0,this.connector=void 0,this.dataHandler=void 0,this.manuallyClosing=!0,this.setStatus("end"),e}commitHandoff(e,t){if(this.status!==
"ready")throw new Error(`Cannot adopt a transport while the connection is "${this.status}"`);if(this.commandQueue.length>0)throw new Error("Cannot adopt a transport while commands are awaiting replies");
if(!this.canHandoffConnection())throw new Error("Connection no longer supports a handoff");let s=e.detachTransport();this.socketTimeoutTimer!==void 0&&(clearTimeout(this.socketTimeoutTimer),this.socketTimeoutTimer=
void 0),this.stream.removeAllListeners("data"),this.stream.removeAllListeners("error"),this.stream.removeAllListeners("close"),this.stream.destroy(),H("adopt transport %s:%s (epoch %d)",t.host,t.port,
this.connectionEpoch+1),this.condition?.watching&&(H("adopting a transport invalidates an active WATCH"),this.staleWatch=!0),this.stream=s.stream,this.connector=s.connector,this.condition=s.condition,
"host"in this.options&&(this.options.host=t.host,this.options.port=t.port),this.connectionEpoch+=1,(0,we.getHimportBinding)(this)?.coordinator.beginSession(this),this.dataHandler=s.dataHandler,s.stream.
once("error",$.errorHandler(this)),s.stream.once("close",$.closeHandler(this)),this.dataHandler.rebind(this,this.maintenanceManager?.handle)}waitForCommandQueueToDrain(){return this.commandQueue.length===
0?Promise.resolve():new Promise((e,t)=>{let s=o(()=>{n(),e()},"onDrained"),i=o(()=>{n(),t(new Error("Connection closed while waiting for the command queue"))},"onClose"),n=o(()=>{this.removeListener(Gn.
COMMAND_QUEUE_DRAINED,s),this.removeListener("close",i)},"cleanup");this.once(Gn.COMMAND_QUEUE_DRAINED,s),this.once("close",i)})}scanStream(e){return this.createScanStream("scan",{options:e})}scanBufferStream(e){
return this.createScanStream("scanBuffer",{options:e})}sscanStream(e,t){return this.createScanStream("sscan",{key:e,options:t})}sscanBufferStream(e,t){return this.createScanStream("sscanBuffer",{key:e,
options:t})}hscanStream(e,t){return this.createScanStream("hscan",{key:e,options:t})}hscanBufferStream(e,t){return this.createScanStream("hscanBuffer",{key:e,options:t})}zscanStream(e,t){return this.createScanStream(
"zscan",{key:e,options:t})}zscanBufferStream(e,t){return this.createScanStream("zscanBuffer",{key:e,options:t})}silentEmit(e,t){let s;if(!(e==="error"&&(s=t,this.status==="end"||this.manuallyClosing&&
s instanceof Error&&(s.message===te.CONNECTION_CLOSED_ERROR_MSG||s.syscall==="connect"||s.syscall==="read"))))return this.listeners(e).length>0?this.emit.apply(this,arguments):(s&&s instanceof Error&&
console.error("[ioredis] Unhandled error event:",s.stack),!1)}recoverFromFatalError(e,t,s){this.flushQueue(t,s),this.silentEmit("error",t),this.disconnect(!0)}handleReconnection(e,t){let s=!1,i=he.default.
checkFlag("IGNORE_RECONNECT_ON_ERROR",t.command.name)||this.condition?.handshake&&he.default.checkFlag("HANDSHAKE_COMMANDS",t.command.name);switch(this.options.reconnectOnError&&!i&&(s=this.options.reconnectOnError(
e)),s){case 1:case!0:this.status!=="reconnecting"&&this.disconnect(!0),t.command.reject(e);break;case 2:this.status!=="reconnecting"&&this.disconnect(!0),this.condition?.select!==t.select&&t.command.name!==
"select"&&this.select(t.select).catch(n=>this.silentEmit("error",n)),this.sendCommand(t.command);break;default:t.command.reject(e)}}_getServerAddress(){return"path"in this.options&&this.options.path?{
address:this.options.path,port:void 0}:{address:"host"in this.options&&this.options.host||"localhost",port:"port"in this.options&&this.options.port||6379}}_buildCommandContext(e){let{address:t,port:s}=this.
_getServerAddress();return{command:e.name,args:(0,_r.sanitizeArgs)(e.name,e.args),database:this.condition?.select??this.options.db??0,serverAddress:t,serverPort:s}}_buildBatchContext(e){let{address:t,
port:s}=this._getServerAddress();return{batchMode:"MULTI",batchSize:e,database:this.condition?.select??this.options.db??0,serverAddress:t,serverPort:s}}_getDescription(){let e;return"path"in this.options&&
this.options.path?e=this.options.path:this.stream&&this.stream.remoteAddress&&this.stream.remotePort?e=this.stream.remoteAddress+":"+this.stream.remotePort:"host"in this.options&&this.options.host?e=this.
options.host+":"+this.options.port:e="",this.options.connectionName&&(e+=` (${this.options.connectionName})`),e}resetCommandQueue(){this.commandQueue=new Hn}resetOfflineQueue(){this.offlineQueue=new Hn}parseOptions(...e){
let t={},s=!1;for(let i=0;i<e.length;++i){let n=e[i];if(!(n===null||typeof n>"u"))if(typeof n=="object")(0,ee.defaults)(t,n);else if(typeof n=="string")(0,ee.defaults)(t,(0,te.parseURL)(n)),n.startsWith(
"rediss://")&&(s=!0);else if(typeof n=="number")t.port=n;else throw new Error("Invalid argument "+n)}if(s&&(0,ee.defaults)(t,{tls:!0}),(0,ee.defaults)(t,r.defaultOptions),typeof t.port=="string"&&(t.port=
parseInt(t.port,10)),typeof t.db=="string"&&(t.db=parseInt(t.db,10)),t.replyMapping==="resp3"&&t.protocol!==3)throw new Error('The "resp3" replyMapping is only supported with protocol 3');this.options=
(0,te.resolveTLSProfile)(t)}setStatus(e,t){H.enabled&&H("status[%s]: %s -> %s",this._getDescription(),this.status||"[empty]",e),this.status=e,process.nextTick(this.emit.bind(this,e,t))}createScanStream(e,{
key:t,options:s={}}){return new au.default({objectMode:!0,key:t,redis:this,command:e,...s})}flushQueue(e,t){t=(0,ee.defaults)({},t,{offlineQueue:!0,commandQueue:!0});let s;if(t.offlineQueue)for(;s=this.
offlineQueue.shift();)s.command.reject(e);if(t.commandQueue&&this.commandQueue.length>0)for(this.stream&&this.stream.removeAllListeners("data");s=this.commandQueue.shift();)s.command.reject(e)}_readyCheck(e){
let t=this;this.info(function(s,i){if(s)return s.message&&s.message.includes("NOPERM")?(console.warn(`Skipping the ready check because INFO command fails: "${s.message}". You can disable ready check w\
ith "enableReadyCheck". More: https://github.com/luin/ioredis/wiki/Disable-ready-check.`),e(null,{})):e(s);if(typeof i!="string")return e(null,i);let n={},a=i.split(`\r
`);for(let c=0;c<a.length;++c){let[l,...d]=a[c].split(":"),u=d.join(":");u&&(n[l]=u)}if(!n.loading||n.loading==="0")e(null,n);else{let c=(n.loading_eta_seconds||1)*1e3,l=t.options.maxLoadingRetryTime&&
t.options.maxLoadingRetryTime<c?t.options.maxLoadingRetryTime:c;H("Redis server still loading, trying again in "+l+"ms"),setTimeout(function(){t._readyCheck(e)},l)}}).catch(ee.noop)}};(0,uu.default)(ze,
zn.EventEmitter);(0,cu.addTransactionSupport)(ze.prototype);Er.default=ze});var Wn=y((k,Vn)=>{"use strict";Object.defineProperty(k,"__esModule",{value:!0});k.print=k.ReplyError=k.SocketTimeoutDuringMaintenanceError=k.MaxRetriesPerRequestError=k.CommandTimeoutDuringMaintenanceError=
k.WatchError=k.SentinelIterator=k.SentinelConnector=k.AbstractConnector=k.Pipeline=k.ScanStream=k.Command=k.Cluster=k.Redis=k.default=void 0;k=Vn.exports=ne().default;var pu=ne();Object.defineProperty(
k,"default",{enumerable:!0,get:o(function(){return pu.default},"get")});var yu=ne();Object.defineProperty(k,"Redis",{enumerable:!0,get:o(function(){return yu.default},"get")});var mu=Fs();Object.defineProperty(
k,"Cluster",{enumerable:!0,get:o(function(){return mu.default},"get")});var gu=z();Object.defineProperty(k,"Command",{enumerable:!0,get:o(function(){return gu.default},"get")});var Su=it();Object.defineProperty(
k,"ScanStream",{enumerable:!0,get:o(function(){return Su.default},"get")});var bu=ps();Object.defineProperty(k,"Pipeline",{enumerable:!0,get:o(function(){return bu.default},"get")});var ku=Rt();Object.
defineProperty(k,"AbstractConnector",{enumerable:!0,get:o(function(){return ku.default},"get")});var Yn=Pt();Object.defineProperty(k,"SentinelConnector",{enumerable:!0,get:o(function(){return Yn.default},
"get")});Object.defineProperty(k,"SentinelIterator",{enumerable:!0,get:o(function(){return Yn.SentinelIterator},"get")});var It=He();Object.defineProperty(k,"WatchError",{enumerable:!0,get:o(function(){
return It.WatchError},"get")});Object.defineProperty(k,"CommandTimeoutDuringMaintenanceError",{enumerable:!0,get:o(function(){return It.CommandTimeoutDuringMaintenanceError},"get")});Object.defineProperty(
k,"MaxRetriesPerRequestError",{enumerable:!0,get:o(function(){return It.MaxRetriesPerRequestError},"get")});Object.defineProperty(k,"SocketTimeoutDuringMaintenanceError",{enumerable:!0,get:o(function(){
return It.SocketTimeoutDuringMaintenanceError},"get")});k.ReplyError=V().ReplyError;Object.defineProperty(k,"Promise",{get(){return console.warn("ioredis v5 does not support plugging third-party Promi\
se library anymore. Native Promise will be used."),Promise},set(r){console.warn("ioredis v5 does not support plugging third-party Promise library anymore. Native Promise will be used.")}});function _u(r,e){
console.log(r?"Error: "+r:"Reply: "+e)}o(_u,"print");k.print=_u});var Xn=ro(Wn(),1);import{randomUUID as Eu}from"node:crypto";var Kn=1e4,Bt="perf-gate:claim",wu=Array.from({length:15},(r,e)=>String(15-e)),Cu=500,Tu=40,Ru="if redis.call('dbsize') > 0 then return 0 end redis.call('set', KEYS[1], ARGV[1]) return 1",Au="if redis\
.call('get', KEYS[1]) == ARGV[1] then redis.call('flushdb') end return redis.call('dbsize')";function wr({pathname:r,searchParams:e}){return String(Number(e.get("db")??r.slice(1)))}o(wr,"nameIn");function Zn(r,e){
let t=Object.assign(new URL(r),{pathname:`/${e}`});return t.searchParams.has("db")&&t.searchParams.set("db",e),t.href}o(Zn,"pointAt");async function Nt(r,e,t){let s=new Xn.Redis(Zn(new URL(r),"0"),{lazyConnect:!0,
retryStrategy:null,connectTimeout:Kn,commandTimeout:Kn}),i;s.on("error",n=>i??=n);try{return await s.connect().catch(n=>Promise.reject(i??n)),await s.select(e),await t(s)}finally{s.disconnect()}}o(Nt,
"withRedis");async function $n(r){return[...String(await r.client("LIST").catch(()=>"")).matchAll(/ db=(\d+)/g)].map(([,t=""])=>t)}o($n,"numbersInUse");async function Jn(r){return Number(/cmdstat_select:calls=(\d+)/.
exec(await r.info("commandstats"))?.[1]??0)}o(Jn,"selectsSoFar");async function Pu(r,e,t){let s=new Set([wr(new URL(e)),...await $n(r)]),i=Eu();for(let n of wu.filter(a=>!s.has(a)))if(await r.select(n).
catch(()=>!1)&&(t({source:e,name:n,claim:i}),await r.eval(Ru,1,Bt,i)))return n;throw new qt("Redis has no empty database number from 1 to 15 for a copy. Empty one for each side, or give each side its \
own Redis with `{ head, base }`.")}o(Pu,"claimNumber");async function vu(r,e){let t=o(async s=>{let[i,n]=await Promise.all([r.dumpBuffer(s),r.pttl(s)]);i&&(n>0||n===-1)&&String(s)!==Bt&&await e.restore(
s,Math.max(0,n),i,"REPLACE")},"copyKey");for await(let s of r.scanBufferStream({count:Cu}))await Promise.all(s.map(t))}o(vu,"copyKeys");var $f={nameIn:wr,pointAt:Zn,defaultPort:6379,copy:o((r,e)=>Nt(r,
"0",async t=>{let s=await Pu(t,r,e);await Nt(r,wr(new URL(r)),a=>vu(a,t));let[i,n]=[await t.dbsize(),await Jn(t).catch(()=>0)];return()=>Nt(r,s,async a=>(await $n(a)).filter(l=>l===s).length!==1||await a.
dbsize()>i?!0:await Jn(a)-n>Tu)}),"copy"),async drop({source:r,name:e,claim:t=""}){if(await Nt(r,e,s=>s.eval(Au,1,Bt,t)))throw new qt(`its key \`${Bt}\` is gone, so the keys in it may not be this run's`)}};export{$f as REDIS_STORE};
