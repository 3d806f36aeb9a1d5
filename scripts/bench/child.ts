/** The other end of isolate.ts: makes one call and prints its result. */

const { url, name, args } = JSON.parse(process.argv[2]) as {
  url: string;
  name: string;
  args: unknown[];
};
const module = (await import(url)) as Record<string, (...args: unknown[]) => unknown>;
process.stdout.write(JSON.stringify(await module[name](...args)));

export {};
