import type { MessagePort } from "node:worker_threads";
import { collectGarbageSoon } from "./collect-garbage.ts";
import { type Answer, type FromThread, type Question, unpackError } from "./messages.ts";

/** A thread's side of the pool: its files, and the values it shares with the other threads. */
export class PoolLink {
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private readonly values = new Map<string, Promise<unknown>>();
  private questions = 0;

  constructor(private readonly port: MessagePort) {}

  post(message: FromThread): void {
    this.port.postMessage(message);
  }

  answer(id: number, answer: Answer): void {
    this.waiting.get(id)?.(answer);
    this.waiting.delete(id);
  }

  async pathOf(hash: string): Promise<string> {
    return ((await this.ask({ type: "path", hash })) as { value: string }).value;
  }

  share<T>(key: string, make: () => T | Promise<T>): Promise<T> {
    if (!this.values.has(key)) this.values.set(key, this.obtain(key, make));
    return this.values.get(key) as Promise<T>;
  }

  /** Lets go of every shared value but these. */
  keepOnly(used: ReadonlySet<string>): void {
    const keys = [...this.values.keys()].filter((key) => !used.has(key));
    if (keys.length === 0) return;
    for (const key of keys) this.values.delete(key);
    this.post({ type: "release", keys });
    collectGarbageSoon();
  }

  private async ask(question: Question): Promise<{ value: unknown } | "make"> {
    const id = this.questions++;
    const answer = await new Promise<Answer>((resolve) => {
      this.waiting.set(id, resolve);
      this.post({ ...question, id });
    });
    if (answer !== "make" && "error" in answer) throw unpackError(answer.error);
    return answer;
  }

  private async obtain(key: string, make: () => unknown): Promise<unknown> {
    const answer = await this.ask({ type: "share", key });
    if (answer !== "make") return answer.value;
    try {
      const value = await make();
      this.post({ type: "made", key, value });
      return value;
    } catch (error) {
      this.values.delete(key);
      this.post({ type: "not-made", key });
      throw error;
    }
  }
}
