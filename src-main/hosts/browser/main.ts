import { openApp } from '../open-app.ts';

await openApp({ browser: true, window: false });
