// The page's side of the worker. Only the newest request is sure of an answer.
import { FINISH, type Reply, type Request } from './messages.js';

/** ms that a superseded run may go on. A new worker must load and compile the solver again, which costs about as much. */
const PATIENCE = 2000;

export class Simulator {
  private worker?: Worker;
  private active?: Request;
  private waiting?: Request;
  private deadline?: number;

  /** `onSuperseded` gets the last word on a request that a newer one has overtaken. */
  constructor(
    private readonly onReply: (reply: Reply) => void,
    private readonly onSuperseded?: (reply: Reply, request: Request) => void,
  ) {}

  request(request: Request): void {
    this.waiting = request;
    if (!this.active) this.startWaiting();
    else this.deadline ??= window.setTimeout(() => this.restart(), PATIENCE);
  }

  finish(): void {
    this.worker?.postMessage(FINISH);
  }

  /** Abandons every request. */
  stop(): void {
    this.waiting = undefined;
    this.restart();
  }

  private restart(): void {
    this.discardWorker();
    this.startWaiting();
  }

  private discardWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private startWaiting(): void {
    const request = this.waiting;
    clearTimeout(this.deadline);
    this.deadline = undefined;
    this.waiting = undefined;
    this.active = request;
    if (!request) return;
    this.worker ??= this.spawn();
    this.worker.postMessage(request);
  }

  private spawn(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if (worker === this.worker) this.receive(data);
    });
    worker.addEventListener('error', ({ message }) => {
      if (worker !== this.worker) return;
      this.discardWorker();
      const cause = message || 'its script did not load';
      this.receive({ kind: 'error', message: `The solver stopped: ${cause}. Save the design and reload the page.` });
    });
    return worker;
  }

  private receive(reply: Reply): void {
    const { active, waiting } = this;
    const isLast = reply.kind !== 'progress' && reply.kind !== 'frame';
    if (isLast) this.startWaiting();
    if (!waiting) this.onReply(reply);
    else if (isLast && active) this.onSuperseded?.(reply, active);
  }
}
