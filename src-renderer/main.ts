import './shell/no-eval.ts';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/menus.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './shell/App.vue';
import { useToasts } from './ui/toast-store.ts';

const app = createApp(App).use(createPinia());
const toasts = useToasts();

app.config.errorHandler = (error): void => toasts.error(error);
window.addEventListener('unhandledrejection', (event) => toasts.error(event.reason));
app.mount('#app');
