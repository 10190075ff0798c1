import { type ProviderResult, workspace } from "vscode";

/** Limits how long a save waits for the server. While one answer is overdue, later saves do not wait at all. */
export class SaveWait {
    private isOverdue = false;

    constructor(private readonly onOverdue: () => void) {}

    async limit<T>(ask: () => ProviderResult<T>): Promise<T | null | undefined> {
        if (this.isOverdue) {
            return undefined;
        }
        const seconds = workspace.getConfiguration("orifmt").get("saveTimeout", 5);
        return new Promise((resolve, reject) => {
            const timer = setTimeout(() => {
                this.isOverdue = true;
                this.onOverdue();
                resolve(undefined);
            }, seconds * 1000);
            Promise.resolve(ask())
                .finally(() => {
                    clearTimeout(timer);
                    this.isOverdue = false;
                })
                .then(resolve, reject);
        });
    }
}
