// The address holds all that was typed. The server renders the view and the answer for it, and escapes every text.

import "./list.js";
import { $, ask, report, saveFile } from "./server.js";

const TYPING_PAUSE_MS = 200;
const main = $("main");
let [views, answers, timer, messages, keptList] = [0, 0, 0, { errors: {}, readings: {} }, undefined];

function linkOf(form) {
  const stated = [...new FormData(form)].filter(([, value]) => value.trim());
  return `#${form.dataset.view}?${new URLSearchParams(stated).toString().replace(/%5B(\d+)%5D/g, "[$1]")}`;
}

const placeOf = (path) => $(`[data-path="${CSS.escape(path)}"]`);

// Open folds and the focus outlive a new rendering.
function fill(element, html) {
  const open = [...element.querySelectorAll("details[id][open]")].map((fold) => fold.id);
  const focused = element.contains(document.activeElement) && document.activeElement !== element && document.activeElement;
  element.innerHTML = html;
  for (const id of open) document.getElementById(id)?.setAttribute("open", "");
  if (focused) (document.getElementById(focused.id) ?? element).focus({ preventScroll: true });
}

function summarise(text) {
  Object.assign($("#summary button"), { hidden: !text, textContent: text });
}

async function showView(link = location.hash, edit = "") {
  const [turn, name] = [++views, link.slice(1).split("?")[0] || "duty"];
  clearTimeout(timer);
  answers++;
  const { html } = name === "list" && keptList ? {} : await ask("view", link, edit);
  if (turn !== views) return;
  const [scrolled, sameForm] = [$("#duty")?.scrollTop, $("#duty")?.dataset.view === name && $("#answer").innerHTML];
  if (html) fill(main, html);
  else main.replaceChildren(keptList);
  if (name === "list") keptList = main.firstElementChild;
  if (sameForm) [$("#answer").innerHTML, $("#duty").scrollTop] = [sameForm, scrolled];
  for (const tab of document.querySelectorAll("nav a")) tab.ariaCurrent = tab.dataset.view === name ? "page" : null;
  report();
  summarise("");
  const askedFor = [...new URLSearchParams(link.split("?")[1])].find(([, value]) => !value);
  if (askedFor && placeOf(askedFor[0])) goToField(askedFor[0]);
  if ($("#duty")) await showAnswer(edit && !edit.startsWith("show"));
}

async function showAnswer(undoable = false) {
  const [turn, form, answer] = [++answers, $("#duty"), $("#answer")];
  const link = linkOf(form);
  history[undoable ? "pushState" : "replaceState"](null, "", link);
  $(`nav [data-view=${form.dataset.view}]`).href = link;
  answer.ariaBusy = "true";
  const view = await ask("answer", link).catch((error) => ({ html: "", errors: {}, readings: {}, error }));
  if (turn !== answers) return;
  fill(answer, view.html); // an answer to other inputs must never stay
  answer.ariaBusy = null;
  report(view.error);
  summarise(view.summary);
  messages = view;
  showMessages();
}

// A half-typed name is no error yet, and an empty field is only asked for.
function showMessages() {
  for (const place of document.querySelectorAll("#duty [data-path]")) {
    const { path } = place.dataset;
    const control = place.matches(".field") && $("input, select", place);
    const error = control.list && control === document.activeElement ? undefined : messages.errors[path];
    const wrong = Boolean(error && (!control || control.value));
    $(".message", place).textContent = error ?? messages.readings[path] ?? "";
    place.dataset.state = wrong ? "wrong" : error ? "needed" : "";
    if (control) control.ariaInvalid = String(wrong);
    if (control) place.classList.toggle("own-unit", /[^-\d\s.,/]/.test(control.value));
    if (wrong) unfold(place);
  }
}

function unfold(place) {
  for (let fold = place.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

async function goToField(path) {
  if (!placeOf(path)) await showView(linkOf($("#duty")), `show ${path}`);
  const place = placeOf(path) ?? $("#duty");
  unfold(place);
  $("input:not([type=hidden]), select", place).focus({ preventScroll: true });
  place.scrollIntoView({ block: "center" });
}

function goToAnswer() {
  $("#answer").focus({ preventScroll: true });
  $("#answer").scrollIntoView();
}

function receipt(text, traceId) {
  const link = Object.assign(document.createElement("a"), { href: `#decisions?id=${traceId}`, textContent: traceId });
  $("#receipt")?.replaceChildren(text, ...(traceId ? [" Logged as ", link, "."] : []));
}

const buttons = {
  field: goToField,
  async edit(edit) {
    await showView(linkOf($("#duty")), edit);
    $(`[name^="train[${edit.split(" ")[1]}]"]`)?.focus();
  },
  save: async () => receipt("Saved.", (await ask("save", linkOf($("#duty")))).trace_id),
  async download(format) {
    receipt("Making the file…");
    const file = await ask("download", linkOf($("#duty")), format).finally(() => receipt(""));
    saveFile(file);
    receipt(`${file.file_name} is downloaded.`, file.trace_id);
  },
  async copy() {
    await navigator.clipboard?.writeText(location.href);
    receipt(navigator.clipboard ? "The link is copied." : "Copy the link from the address bar.");
  },
};

main.addEventListener("click", ({ target }) => {
  const [name, value] = Object.entries(target.closest("button")?.dataset ?? {})[0] ?? [];
  buttons[name]?.(value).catch(report);
});

main.addEventListener("input", ({ target }) => {
  if (target.form?.id !== "duty") return;
  clearTimeout(timer);
  answers++;
  $("#answer").ariaBusy = "true";
  if ("rebuilds" in target.dataset) {
    history.pushState(null, "", linkOf(target.form));
    showView().catch(report);
  } else timer = setTimeout(() => showAnswer().catch(report), TYPING_PAUSE_MS);
});

main.addEventListener("focusout", ({ target }) => target.list && setTimeout(showMessages));

main.addEventListener("keydown", ({ key, target }) => {
  if (key === "Enter" && target.matches("#duty input:not([list])")) goToAnswer();
});

main.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.target.id === "duty") return;
  history.pushState(null, "", linkOf(event.target));
  showView().catch(report);
});

$("#summary button").addEventListener("click", goToAnswer);
addEventListener("hashchange", () => showView().then(() => scrollTo(0, 0), report));
showView().catch(report);
