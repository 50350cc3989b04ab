// Ask the server. Whatever goes wrong is thrown as an error with `problems`.

const token = new URLSearchParams(location.search).get("token");

export const refusal = (problems) => Object.assign(new Error(problems[0].message), { problems });

export async function send(path, body = {}) {
  const isFile = body instanceof Blob;
  const headers = { Authorization: `Bearer ${token}`, "Content-Type": isFile ? "application/octet-stream" : "application/json" };
  const response = await fetch(path, { method: "POST", headers, body: isFile ? body : JSON.stringify(body) }).catch(() => {
    throw refusal([{ message: "The workbench does not answer. Is 'rfexposure serve' still running?", path: [] }]);
  });
  if (!response.ok) throw refusal((await response.json()).problems);
  return response;
}

export const post = async (path, body) => (await send(`/page/${path}`, body)).json();

// For work that follows typing: one run at a time, and then one more if it was asked for meanwhile.
// The run is given a function that says whether its input is still the latest.
export function following(run, pause = 0) {
  let asked = 0;
  let isRunning = false;
  return async () => {
    asked++;
    if (isRunning) return;
    isRunning = true;
    try {
      for (let own = 0; own !== asked; ) {
        const mine = (own = asked);
        await new Promise((resolve) => setTimeout(resolve, pause));
        if (mine === asked) await run(() => mine === asked);
      }
    } finally {
      isRunning = false;
    }
  };
}
