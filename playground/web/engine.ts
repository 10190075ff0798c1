import type {
    Analysis,
    Catalogue,
    Completion,
    Reply,
    Request,
    Rewrite,
    Rewritten,
    Settings,
    View,
} from './protocol.ts';

const PATIENCE_SECONDS = 10;
// Chromium and Safari say the first, Firefox the second.
const STACK_OVERFLOW = /call stack size|too much recursion/i;

/** A request got no answer. The message is for the user. */
export class EngineFailure extends Error {}

/** Runs the formatter and the linter in a worker, one request at a time. A worker that fails or stalls is replaced. */
export class Engine {
    private worker: Worker | undefined;
    private queue: Promise<unknown> = Promise.resolve();

    catalogue(): Promise<Catalogue> {
        return this.enqueue({ ask: 'catalogue' });
    }

    analyse(code: string, settings: Settings, view: View): Promise<Analysis> {
        return this.enqueue({ ask: 'analysis', code, view, ...settings });
    }

    complete(code: string, offset: number): Promise<Completion[]> {
        return this.enqueue({ ask: 'completions', code, offset });
    }

    rewrite(code: string, settings: Settings, rewrite: Rewrite): Promise<Rewritten> {
        return this.enqueue({ ...rewrite, code, ...settings });
    }

    private enqueue<Answer>(request: Request): Promise<Answer> {
        const answer = this.queue.then(async () => JSON.parse(await this.send(request)) as Answer);
        // A failure may have left a class half initialised.
        this.queue = answer.catch(() => {
            this.worker?.terminate();
            this.worker = undefined;
        });
        return answer;
    }

    private send(request: Request): Promise<string> {
        let timer: number | undefined;
        return new Promise<string>((resolve, reject) => {
            const worker = (this.worker ??= new Worker('worker.js'));
            worker.onmessage = ({ data }: MessageEvent<Reply>) => {
                if ('json' in data) {
                    resolve(data.json);
                } else {
                    reject(new EngineFailure(explain(data.crash)));
                }
            };
            worker.onerror = () => {
                reject(new EngineFailure('The formatter did not load. Check the connection, and reload the page.'));
            };
            // The first request also waits for the download, which may take any time.
            if (request.ask !== 'catalogue') {
                timer = window.setTimeout(() => {
                    reject(
                        new EngineFailure(`Stopped after ${PATIENCE_SECONDS} seconds. Try a smaller piece of code.`),
                    );
                }, PATIENCE_SECONDS * 1000);
            }
            worker.postMessage(JSON.stringify(request));
        }).finally(() => {
            clearTimeout(timer);
        });
    }
}

function explain(crash: string): string {
    return STACK_OVERFLOW.test(crash)
        ? 'This code is nested too deeply for a browser. The command line takes up to 500 levels.'
        : `orifmt failed on this code, which is a fault in orifmt: ${crash}`;
}
