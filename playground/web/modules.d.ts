/** What TeaVM makes of the Java in `src`. */
declare module '#bridge' {
    export function answer(request: string): string;
}

declare module '*.ori' {
    const text: string;
    export default text;
}
