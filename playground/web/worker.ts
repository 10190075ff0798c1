import { answer } from '#bridge';
import type { Reply } from './protocol.ts';

self.onmessage = (event: MessageEvent<string>) => {
    let reply: Reply;
    try {
        reply = { json: answer(event.data) };
    } catch (thrown) {
        reply = { crash: thrown instanceof Error ? thrown.message : String(thrown) };
    }
    self.postMessage(reply);
};
