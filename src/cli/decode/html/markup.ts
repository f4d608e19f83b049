// The fixed parts of the page. The colours are those of `load --html`.

export const STYLE = `
:root{color-scheme:light dark;--page:#f6f7f9;--card:#fff;--text:#1c2128;--dim:#5c6670;--rule:#d8dce1;--good:#1a7f53;--bad:#c9330a;--link:#2563b0}
@media(prefers-color-scheme:dark){:root{--page:#0f1318;--card:#181e25;--text:#e3e8ee;--dim:#9aa5b1;--rule:#2c353f;--good:#4cc38a;--bad:#ff8563;--link:#7db4f5}}
*{box-sizing:border-box}[hidden]{display:none!important}
body{margin:0;height:100vh;display:flex;flex-direction:column;background:var(--page);color:var(--text);font:13px/1.4 system-ui,sans-serif}
header{display:flex;flex-wrap:wrap;align-items:center;gap:6px 14px;padding:10px 16px;border-bottom:1px solid var(--rule)}
h1{margin:0;font-size:16px}label{white-space:nowrap}label input{vertical-align:-2px}#count{margin-left:auto;color:var(--dim)}
#search,select,button{height:28px;padding:0 8px;border:1px solid var(--rule);border-radius:6px;background:var(--card);color:inherit;font:inherit}
#search{flex:0 1 240px}select{max-width:150px}button{cursor:pointer}
main{flex:1;display:flex;min-height:0;background:var(--card)}
#ladder{flex:1;min-width:0;overflow:auto;outline:0;overflow-anchor:none}
#heads,#rows{min-width:calc(var(--lanes)*var(--lane) + 360px)}
#heads{position:sticky;top:0;z-index:1;display:flex;height:58px;padding:6px 0 0 84px;background:var(--card);border-bottom:1px solid var(--rule)}
#heads div{flex:none;width:var(--lane);padding:0 3px;text-align:center}
#heads b,#heads small{display:block;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}#heads small{color:var(--dim);font-size:11px;line-height:14px}
#rows{position:relative}
.row{position:absolute;left:0;right:0;display:flex;height:28px;line-height:28px;white-space:nowrap;cursor:pointer}
.row.failed{background:#e8590c14}.row:hover,.row.paired{background:#3b82c41c}.row[aria-selected=true]{background:#3b82c440}
.time{flex:none;width:84px;padding-right:4px;text-align:right;font-size:12px;color:var(--dim);font-variant-numeric:tabular-nums}
.lanes{flex:none;position:relative;width:calc(var(--lanes)*var(--lane));background:linear-gradient(90deg,#0000 calc(50% - 1px),var(--rule) 0 calc(50% + 1px),#0000 0) 0 0/var(--lane)}
.arrow{position:absolute;top:0;left:calc((var(--first) + .5)*var(--lane));width:calc(var(--span)*var(--lane));height:21px;border-bottom:1.5px solid;color:var(--link);font-size:12px;font-weight:600;line-height:22px;text-align:center}
.arrow::after{content:"";position:absolute;bottom:-5px;right:0;border:4px solid #0000;border-right:0;border-left:9px solid}
.arrow.back::after{right:auto;left:0;transform:scaleX(-1)}.arrow.self{width:44px}
.arrow.answer{border-bottom-style:dashed;color:var(--good)}.arrow.base{color:var(--dim)}.arrow.bad{color:var(--bad)}
.about{flex:1;width:0;padding-right:8px;overflow:hidden;text-overflow:ellipsis}.about span{margin-right:6px}
.b{font-weight:600}.d{color:var(--dim)}.r{color:var(--bad)}.g{color:var(--good)}.c{color:var(--link)}
#none{padding:32px;color:var(--dim);text-align:center}
aside{flex:none;display:flex;flex-direction:column;width:min(42%,680px);border-left:1px solid var(--rule)}
nav{flex:none;display:flex;align-items:center;gap:6px;height:58px;padding:0 12px;border-bottom:1px solid var(--rule);white-space:nowrap}nav b{flex:1}
pre{flex:1;margin:0;padding:10px 12px;overflow:auto;font:12px/1.5 ui-monospace,Menlo,Consolas,monospace}
@media(max-width:900px){main{flex-direction:column}#ladder{min-height:0}aside{width:auto;height:50%;border-left:0;border-top:1px solid var(--rule)}}`;

export const BODY = `
<header>
<h1>Diameter trace</h1>
<input id="search" type="search" aria-label="Search" placeholder="Subscriber, session or result">
<select id="application" aria-label="Application"><option value="">All applications</option></select>
<select id="peer" aria-label="Peer"><option value="">All peers</option></select>
<label><input id="failed" type="checkbox"> Failed only</label>
<label><input id="quiet" type="checkbox"> Hide watchdogs</label>
<span id="count" role="status"></span>
</header>
<noscript>This page needs JavaScript.</noscript>
<main>
<div id="ladder" tabindex="0"><div id="heads"></div><div id="rows" role="listbox" aria-label="Messages"></div><p id="none" hidden>No message matches.</p></div>
<aside id="detail" hidden>
<nav><b id="title"></b><button id="partner"></button><button id="follow">This session</button><button id="close" aria-label="Close">×</button></nav>
<pre id="tree" tabindex="0"></pre>
</aside>
</main>`;
