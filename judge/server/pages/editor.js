/* global CodeMirror, ask, show */
// The editor, and the draft. Each change goes to the browser's storage at once, and to the server
// soon after. The browser's copy goes when the server has it, since computers may be shared.
"use strict";

const sourceField = document.getElementById("source");
const codeForm = document.getElementById("code");
const languageField = document.getElementById("language");
const editor = CodeMirror.fromTextArea(sourceField, {
  mode: "text/x-c++src",
  lineNumbers: true,
  indentUnit: 4,
  matchBrackets: true,
  readOnly: !codeForm,
  screenReaderLabel: sourceField.labels[0].textContent,
  extraKeys: {
    "Ctrl-Enter": () => codeForm?.requestSubmit(),
    "Cmd-Enter": () => codeForm?.requestSubmit(),
    Tab: codeForm ? own => own.execCommand(own.somethingSelected() ? "indentMore" : "insertSoftTab") : false,
    "Shift-Tab": codeForm ? "indentLess" : false,
    Esc: () => codeForm?.querySelector(".primary").focus(),
  },
});

/** @type {object[]} CodeMirror's handles of the lines that the verdict blames. */
let blamedLines = [];

function markBlamedLines() {
  blamedLines.forEach(line => editor.removeLineClass(line, "wrap", "blamed"));
  const numbers = (document.getElementById("result").dataset.lines?.match(/\d+/g) ?? [])
    .map(number => Number(number) - 1)
    .filter(line => editor.getLineHandle(line));
  blamedLines = numbers.map(line => editor.addLineClass(line, "wrap", "blamed"));
}

/** @template T @param {(storage: Storage) => T} use @returns {T | null} null if storage is off or full */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

/** The text stays as it is. @param {string | null} language ignored unless it is on offer */
function chooseLanguage(language) {
  const option = [...languageField.options].find(each => each.value === language);
  if (!option) return;
  option.selected = true;
  document.getElementById("file").textContent = option.dataset.file;
  editor.setOption("mode", language === "c" ? "text/x-csrc" : "text/x-c++src");
  editor.setOption("screenReaderLabel", option.dataset.file);
}

/**
 * A starter goes on top. What the student wrote stays below it as comments, which outlast the
 * history of Ctrl+Z.
 * @param {HTMLElement} bar
 */
function offerStarters(bar) {
  const buttons = [...bar.querySelectorAll("button")];
  const heading = `\n${bar.dataset.heading}\n`;

  /** @returns {string} all that is not an untouched starter, as comments */
  function earlierCode() {
    const text = editor.getValue();
    const cut = text.includes(heading) ? text.indexOf(heading) : text.length;
    const top = text.slice(0, cut).trim();
    const isOwn = top !== "" && buttons.every(button => button.dataset.text.trim() !== top);
    const below = text.slice(cut).replace(/^(?!\/\/|$)/gm, "// ");
    return isOwn ? `${heading}${top.replace(/^/gm, "// ")}\n${below.replace(heading, "\n")}` : below;
  }

  for (const button of buttons) {
    button.addEventListener("click", () => {
      chooseLanguage(button.value);
      editor.setValue(button.dataset.text + earlierCode());
      editor.focus();
    });
  }
}

/** @param {HTMLFormElement} form */
function keepDraft(form) {
  const { key, draft } = form.dataset;
  const languageKey = `${key} language`;
  let timer = 0;
  let isSafe = true;

  async function save() {
    const source = editor.getValue();
    const body = new URLSearchParams(new FormData(form));
    body.set("source", source);
    const answer = await ask(draft, { method: "POST", body });
    if (source !== editor.getValue() || body.get("language") !== languageField.value) return;
    if (!answer?.response.ok) {
      clearTimeout(timer);
      timer = setTimeout(save, 5000);
      return;
    }
    withStorage(storage => storage.getItem(key) === source && [key, languageKey].forEach(name => storage.removeItem(name)));
    isSafe = true;
    show("kept", false);
    show("saved", true);
  }

  function noteChange() {
    editor.save();
    withStorage(storage => storage.setItem(languageKey, languageField.value));
    isSafe = withStorage(storage => storage.setItem(key, sourceField.value)) !== null;
    show("saved", false);
    show("kept", isSafe);
    clearTimeout(timer);
    timer = setTimeout(save, 1500);
  }

  editor.on("change", noteChange);
  languageField.addEventListener("change", () => {
    chooseLanguage(languageField.value);
    noteChange();
  });
  addEventListener("beforeunload", event => isSafe || event.preventDefault());

  // As an edit, so that Ctrl+Z goes back to the server's draft.
  const unsent = withStorage(storage => storage.getItem(key));
  chooseLanguage(languageField.value);
  if (unsent === null) return;
  chooseLanguage(withStorage(storage => storage.getItem(languageKey)));
  editor.setValue(unsent);
}

markBlamedLines();
document.addEventListener("replaced", ({ target }) => target.id === "result" && markBlamedLines());
if (codeForm) keepDraft(codeForm);
document.querySelectorAll("#starters").forEach(offerStarters);
