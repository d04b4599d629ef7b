const waiting: (() => void)[] = [];
let channel: MessageChannel | undefined;

/** Lets waiting messages in. A timer would do too, but browsers hold each one back 4 ms or more. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    if (!channel) {
      channel = new MessageChannel();
      channel.port1.onmessage = () => waiting.shift()?.();
    }
    waiting.push(resolve);
    channel.port2.postMessage(null);
  });
}
