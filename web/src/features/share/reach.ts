/** Whether an address means something on this computer alone. */
export function isLocal(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  const loopback = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
  return !/^https?:$/.test(protocol) || loopback.test(hostname);
}
