// Updates parts of a page from the server's own pages, so that all text stays in the templates.
//   data-live=URL      the element is replaced by its namesake there, after data-pause ms
//   data-follows=URL   the same, whenever a verdict arrives
//   form data-into=ID  the answer's element of that id replaces ours
//   form data-checked  a refusal is shown in the form, which keeps what was typed
"use strict";

/** @param {string} id @param {boolean} shown */
function show(id, shown) {
  document.getElementById(id).hidden = !shown;
}

/**
 * @param {string} url
 * @param {RequestInit} [options]
 * @returns {Promise<{response: Response, text: string, page: Document} | null>} null without a
 *   connection or a login
 */
async function ask(url, options) {
  try {
    const response = await fetch(url, options);
    const text = await response.text();
    const isAway = response.status === 502 || response.status === 504;
    show("offline", isAway);
    show("logged-out", response.status === 401);
    if (isAway || response.status === 401) return null;
    return { response, text, page: new DOMParser().parseFromString(text, "text/html") };
  } catch {
    show("offline", true);
    return null;
  }
}

/** @param {HTMLElement} old @param {Document} page */
function replaceFrom(old, page) {
  const fresh = page.getElementById(old.id);
  if (!fresh || !old.isConnected) return;
  if (fresh.isEqualNode(old) && old.dataset.live) {
    keepLive(old);
    return;
  }
  const scrolled = old.querySelector(".scrolls")?.scrollLeft;
  old.replaceWith(fresh);
  if (scrolled) fresh.querySelector(".scrolls").scrollLeft = scrolled;
  activate(fresh.parentElement, fresh);
  fresh.dispatchEvent(new Event("replaced", { bubbles: true }));
}

/** @param {HTMLElement} element */
function keepLive(element) {
  setTimeout(async () => {
    if (!element.isConnected) return;
    const answer = document.hidden ? null : await ask(element.dataset.live);
    if (answer?.response.ok) replaceFrom(element, answer.page);
    else keepLive(element);
  }, Number(element.dataset.pause));
}

/** Starts what is new within `part`. @param {ParentNode} parent @param {Node} part */
function activate(parent, part) {
  for (const element of parent.querySelectorAll("[data-live], form[data-unasked]")) {
    if (!part.contains(element)) continue;
    if (element.dataset.live) keepLive(element);
    else send(element, null);
  }
}

/** @param {HTMLFormElement} form @param {HTMLButtonElement | null} button */
function bodyOf(form, button) {
  const fields = new FormData(form);
  if (button?.name) fields.set(button.name, button.value);
  if (form.enctype === "multipart/form-data") return fields;
  const body = new URLSearchParams(fields);
  if (form.id === "code" || "withCode" in form.dataset) {
    for (const name of ["source", "language"]) body.set(name, document.getElementById(name).value);
  }
  return body;
}

/** @param {HTMLFormElement} form @param {HTMLButtonElement | null} button */
async function send(form, button) {
  if (form.ariaBusy === "true") return;
  form.ariaBusy = "true";
  form.querySelector(".problem")?.remove();
  const answer = await ask(form.getAttribute("action"), { method: "POST", body: bodyOf(form, button) });
  form.ariaBusy = "false";
  if (!answer) return;
  if (!answer.response.ok) {
    const problem = Object.assign(document.createElement("p"), { className: "problem", role: "alert" });
    problem.textContent = answer.page.getElementById("problem")?.textContent ?? answer.text;
    form.append(problem);
    problem.scrollIntoView({ block: "nearest" });
  } else if (form.dataset.into) {
    replaceFrom(document.getElementById(form.dataset.into), answer.page);
    if ("unasked" in form.dataset) return;
    document.getElementById(form.dataset.into).scrollIntoView({ block: "nearest" });
  } else {
    location.assign(answer.response.url);
  }
}

document.addEventListener("submit", event => {
  const { question, into, checked } = event.target.dataset;
  if (question && !confirm(question)) {
    event.preventDefault();
  } else if (into || checked !== undefined) {
    event.preventDefault();
    send(event.target, event.submitter);
  }
});

document.addEventListener("replaced", async ({ target }) => {
  const followers = document.querySelectorAll("[data-follows]");
  if (target.id !== "result" || target.dataset.live || followers.length === 0) return;
  const answer = await ask(followers[0].dataset.follows);
  if (answer) followers.forEach(follower => replaceFrom(follower, answer.page));
});

document.querySelector("[data-print]")?.addEventListener("click", () => print());
for (const field of document.querySelectorAll("[data-own-zone]")) {
  field.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
}
for (const tab of document.querySelectorAll(".tabs a")) {
  if (tab.pathname === location.pathname) tab.ariaCurrent = "page";
}
activate(document, document);
