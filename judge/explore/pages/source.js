/* global data, html, byId, tr */
// The submission's source, with the line that made the current comparison or probe.

const sourceTokens = new RegExp(
  [/(\/\/.*|\/\*.*?\*\/)/, /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')/,
   /\b(if|else|for|while|do|return|break|continue|switch|case|new|delete)\b/]
    .map(pattern => pattern.source).join("|"));

/** @param {string} line @returns {(string|HTMLElement)[]} */
const coloured = line => line.split(sourceTokens).map((text, i) =>
  !text || i % 4 === 0 ? text ?? "" : html("span", {class: ["comment", "literal", "word"][i % 4 - 1]}, text));

/** @type {HTMLElement[]} */
const sourceLines = (data.source?.lines ?? []).map((line, i) =>
  html("div", {}, html("span", {class: "line-number"}, i + 1), html("code", {}, ...coloured(line))));
byId("code")?.append(...sourceLines);

/**
 * Lines count from 1. Without a current one, the last one is kept in sight.
 * @param {{line?: number, lastLine?: number}} view
 */
function markLine({line: number, lastLine}) {
  if (!data.source) return;
  for (const marked of document.querySelectorAll("#code .now")) marked.className = "";
  sourceLines[number - 1]?.classList.add("now");
  byId("line").textContent = sourceLines[number - 1] ? tr("line {}", number) : "";
  const line = sourceLines[(number || lastLine) - 1];
  if (!line) return;
  const code = byId("code");
  const margin = code.clientHeight / 6;
  const top = line.offsetTop - code.scrollTop;
  if (top < margin || top + line.offsetHeight > code.clientHeight - margin) {
    code.scrollTop = line.offsetTop - (code.clientHeight - line.offsetHeight) / 2;
  }
}
