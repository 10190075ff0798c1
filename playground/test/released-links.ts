// Links as users hold them. Add to this list; never change or remove an entry.
import type { Session } from '../web/session.ts';

export const RELEASED_LINKS: readonly { fragment: string; session: Session }[] = [
    {
        fragment:
            '#v1.eJxtkUFqAzEMRa9itEpgTCCbgkNDDtAjZOOM5RlRR55adoaS5gg9Q9fd9Q69UI9QXGhIhlkZ6-nrf8tnaKNDMLBaqdb670_18_H-teddb4NXCzaKOC-V3tZTPSpWK7Xe7Hk3D9-2anGqhSqvDaflshbrdbNnaGAkl3swD-sGBhrwyb7GksGApwwNpBJQwJzBxzTa5Ig73YYoJdWMmFJM0MBLQckUWUfWrQ0BZyGxDvZ4cFZLxmGuw6ZY2OmaAwyMNjFxN5lP7G0IdAizHkcSqZq5bCULOdQz8mqo7fFAXYlFpoBj7uu7c9SeQpjiws8cxxq-K0fkPOVDsC32MThMYCB6fwUJW3TI7W2UwkXQaSnDkFCEIt9tglEyur8lyx0ImHXbW-KrR0JX2FnONx9WyeV_CpicCjZwIhzBgEMpnU3ooIGeOAsYb4Pg5RfJOOJU',
        session: {
            code: '// café 🍰\n@half (n: int) -> int = n / 2;\n@f (n: int) -> int = n |> (v -> half(n: v)) |> half;\n',
            settings: {
                width: 72,
                pipeLayout: 'fit',
                rules: {
                    'forwarding-closure': 'error',
                    'question-on-callee': 'error',
                    'question-in-lambda-step': 'error',
                    'question-around-pipe': 'warning',
                    'question-on-infallible': 'error',
                    'question-missing': 'error',
                    'question-outside-fallible': 'error',
                    'pipe-ambiguous': 'error',
                    'pipe-nothing-to-fill': 'error',
                    'pipe-unknown-argument': 'error',
                    'pipe-placeholder': 'off',
                    'pipe-precedence': 'error',
                    'unused-suppression': 'warning',
                    'nested-calls': 'warning',
                    'let-chain': 'off',
                    'redundant-closure': 'off',
                },
                nested: true,
            },
            view: 'desugared',
            hints: false,
        },
    },
    {
        fragment:
            '#v1.eJwVyTEOwjAMBdCroC9GD2E1oifgBojBIg6NFJoqcUirtndHvPVteGWvYCS101luj2Ufwj68n1cQevQ2gi_OOcIcZ73LmpuBIanLWkEoLWkFbwdh0mrqwUFSVcI3agcj5PIR-wdhjJNVsJWmxw9X5ihj',
        session: {
            code: 'let $a=[x|>f|>g];',
            settings: { width: 1000, pipeLayout: 'always', rules: {}, nested: false },
            view: 'formatted',
            hints: true,
        },
    },
    {
        fragment:
            '#v1.eJwVy0EKwyAQhtG7fGu76HbO0EtI_EsE0TCODSXk7qVv_y62UYRB4qwlduyZOOqhV_6OFRgzci-5jS4SvpomdtEUj23PtWPIfTh3omuGCvbObSrxqToxwvWve-0xsfCl-wcnsCfj',
        session: {
            code: '',
            settings: { width: 1, pipeLayout: 'standalone', rules: { 'let-chain': 'error' }, nested: false },
            view: 'tree',
            hints: true,
        },
    },
    {
        fragment:
            '#v1.eJx9kkFuGzEMRa8iEF3YwAhNupwgQQ7QI8yGHnE8QjnkRKRsBI7vXihBCtdxuxLA96nPT-kEoyaCHp5n5ClsDsiV-pDFtyE-tTM8hvdi-B5-PAwyyPMUNnItOQ0SQghMHr7ZioXCY7h_-ChKeHsKm0MTN5NPj8N2O8h5EOjgmJPP0N_f3XWw5pV-4qtWhx7MURKyCkEHpTIZ9CeYtByxpCz7OLJaLS3AEYtk2UMHL5XMs0pUiSMyU8NUipZLmCUyLruE0ZzWWwosWiXFNtA_788yIXPe8U2PJZu1nhtIq1tOFP_XrhILWWW_gG2auJDPmqKofwRM1wJcdnlftdo1EPW57c01Tpn5Glf5JXps0fd1IflivDKONCsnKl9QoZESyXgZpUo1StHquhYyyyp_bVLInNJ7hjapThN0wORxnDHLn0qhVCWh-MVzN3L-vAH6Cdmog0OmI_TtgyzoDXQwZ3GD3kul82_3qwCN',
        session: {
            code: '@half (value: int) -> int = value / 2;\n\n@f (n: int) -> int = {\n    let $spare = 1;\n    n |> (v -> half(value: v))\n}\n',
            settings: {
                width: 100,
                pipeLayout: 'standalone',
                rules: {
                    'forwarding-closure': 'warning',
                    'question-on-callee': 'error',
                    'question-in-lambda-step': 'error',
                    'question-around-pipe': 'warning',
                    'question-on-infallible': 'error',
                    'question-missing': 'error',
                    'question-outside-fallible': 'error',
                    'question-on-result': 'error',
                    'pipe-method-not-called': 'error',
                    'pipe-ambiguous': 'error',
                    'pipe-nothing-to-fill': 'error',
                    'pipe-unknown-argument': 'error',
                    'pipe-placeholder': 'error',
                    'pipe-precedence': 'error',
                    'unused-suppression': 'warning',
                    'nested-calls': 'off',
                    'let-chain': 'off',
                    'redundant-closure': 'off',
                },
                nested: false,
            },
            view: 'formatted',
            hints: true,
        },
    },
];
