/**
 * Runs in the player's page, and stands in for Moodle's SCORM 1.2 runtime. That sends only what
 * changed since its last try, and counts a value as sent before the request has succeeded.
 * `network` is "up", "refusing", "throwing", or "beacon", where requests are lost and it says "true".
 */
export function installMoodle(recorded) {
  const server = { "cmi.core.lesson_status": "not attempted", ...recorded };
  const [values, tried] = [{ ...server }, { ...server }];
  const moodle = (window.moodle = { server, network: "up", finished: false });
  const allowed = {
    "cmi.core.lesson_status": /^(passed|completed|failed|incomplete|browsed)$/,
    "cmi.suspend_data": /^.{0,4096}$/s,
    "cmi.core.exit": /^(time-out|suspend|logout|)$/,
    "cmi.core.score.raw": /^\d{1,3}(\.\d*)?$/,
  };
  const commit = () => {
    const changes = Object.entries(values).filter(([name, value]) => tried[name] !== value);
    Object.assign(tried, values);
    if (moodle.network === "throwing") throw new Error("The request failed.");
    if (moodle.network === "up") Object.assign(server, Object.fromEntries(changes));
    return String(moodle.network !== "refusing");
  };
  window.API = {
    LMSInitialize: () => "true",
    LMSGetValue: (name) => values[name] ?? "",
    LMSSetValue(name, value) {
      if (allowed[name]?.test(value) === false) return "false";
      values[name] = value;
      return "true";
    },
    LMSCommit: commit,
    LMSFinish() {
      moodle.finished = true;
      return commit();
    },
  };
}
