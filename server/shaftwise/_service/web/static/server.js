// Calls to the server, the token that they may need, and the files that they bring.

export const $ = (selector, root = document) => root.querySelector(selector);

let signingIn;

function signIn() {
  signingIn ??= new Promise((resolve) => {
    $("#token-message").textContent = sessionStorage.token ? "That token is not valid." : "";
    $("#sign-in").addEventListener("close", resolve, { once: true });
    $("#sign-in").showModal();
  }).then(() => {
    sessionStorage.token = $("#token").value.replace(/[^!-~]/g, "");
    $("#token").value = "";
    signingIn = undefined;
  });
  return signingIn;
}

export async function post(path, body, type) {
  const headers = { "content-type": type };
  if (sessionStorage.token) headers.authorization = `Bearer ${sessionStorage.token}`;
  const reply = await fetch(`page/${path}`, { method: "POST", headers, body }).catch(() => {
    throw new Error("The server cannot be reached. What you typed is kept in this page's address.");
  });
  if (reply.status === 401) return signIn().then(() => post(path, body, type));
  $("#sign-out").hidden = !sessionStorage.token;
  if (reply.ok) return reply;
  const failure = await reply.json().catch(() => ({ message: `The server answered with status ${reply.status}.` }));
  throw new Error(failure.message);
}

export async function ask(path, link, action = "") {
  return (await post(path, JSON.stringify({ link, action }), "application/json")).json();
}

export function saveFile({ file_name, content }) {
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: file_name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function report(error) {
  $("#trouble").hidden = !error;
  $("#trouble").textContent = error?.message ?? "";
}

$("#sign-out").addEventListener("click", () => {
  sessionStorage.clear();
  location.replace(location.pathname);
});
