import { context } from 'esbuild';
import { fileURLToPath } from 'node:url';

export const PLAYGROUND = fileURLToPath(new URL('..', import.meta.url));
export const SITE = `${PLAYGROUND}target/site`;
/** Where `./build` has Maven write. */
export const MAVEN_OUTPUT = `${PLAYGROUND}target/web`;

/** Serves the built page to this machine alone. Port 0 takes any that is free. */
export async function serveSite(port: number): Promise<{ url: string; stop: () => Promise<void> }> {
    const server = await context({ logLevel: 'silent' });
    try {
        const address = await server.serve({ servedir: SITE, host: '127.0.0.1', port });
        return { url: `http://127.0.0.1:${address.port}/`, stop: () => server.dispose() };
    } catch (error) {
        await server.dispose();
        throw error;
    }
}
