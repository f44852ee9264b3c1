// An enquiry list: dropped or chosen, answered with progress, and handed back.

import { $, post, report, saveFile } from "./server.js";

let lastFile;

async function* linesOf(reply) {
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  try {
    for (let chunk; !(chunk = await reader.read()).done; ) {
      const lines = (rest + chunk.value).split("\n");
      rest = lines.pop();
      yield* lines.map((line) => JSON.parse(line));
    }
  } finally {
    reader.cancel();
  }
}

async function answer(file) {
  const [progress, result] = [$("#list-progress"), $("#list-answer")];
  const query = new URLSearchParams({ name: file.name, family: $("#list-family").value });
  const upload = (lastFile = { file });
  report();
  result.replaceChildren();
  $("progress", progress).removeAttribute("value");
  $("span", progress).textContent = `Reading ${file.name}`;
  progress.hidden = false;
  try {
    for await (const line of linesOf(await post(`list?${query}`, file, "application/octet-stream"))) {
      if (upload !== lastFile) return;
      if (line.message) throw new Error(line.message);
      Object.assign($("progress", progress), { max: line.count, value: line.done });
      $("span", progress).textContent = `${line.done} of ${line.count} answered`;
      if (line.html) {
        result.innerHTML = line.html;
        return $("#list-download", result).addEventListener("click", () => saveFile(line));
      }
    }
    throw new Error("The server stopped before the list was answered.");
  } catch (error) {
    progress.hidden = true;
    report(error);
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.id === "list-family" && lastFile) answer(lastFile.file);
  if (target.id !== "list-file" || !target.files.length) return;
  answer(target.files[0]);
  target.value = ""; // so that the same file, mended, can be chosen again
});

for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!$(".drop") || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    $(".drop").classList.toggle("over", name === "dragover");
    if (name === "drop") answer(event.dataTransfer.files[0]);
  });
}
