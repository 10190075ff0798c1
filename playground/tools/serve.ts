import { serveSite } from './site.ts';

const port = process.argv[2] ?? '8000';
try {
    if (!/^\d+$/.test(port)) {
        throw new Error('it is no number');
    }
    const { url } = await serveSite(Number(port));
    console.log(`The playground is at ${url} until you press Ctrl+C.`);
} catch (error) {
    console.error(`serve: cannot use port ${port}: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 2;
}
