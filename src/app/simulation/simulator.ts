// The page's side of the worker. Only the newest request is ever answered.
import { FINISH, type Reply, type Request } from './messages.js';

/** ms that a superseded run may go on. A new worker must load and compile the solver again, which costs about as much. */
const PATIENCE = 2000;

export class Simulator {
  private worker?: Worker;
  private busy = false;
  private waiting?: Request;
  private deadline?: number;

  constructor(private readonly onReply: (reply: Reply) => void) {}

  request(request: Request): void {
    this.waiting = request;
    if (!this.busy) this.startWaiting();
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
    this.busy = request !== undefined;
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
    const superseded = this.waiting !== undefined;
    if (reply.kind !== 'progress' && reply.kind !== 'frame') this.startWaiting();
    if (!superseded) this.onReply(reply);
  }
}
