import { render } from 'preact';
import { App } from './app.tsx';
import { startSaving } from './saving/outbox.ts';
import './styles/theme.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/review.css';
import './styles/memory.css';
import './styles/editing.css';
import './styles/termbase.css';

startSaving();
render(<App />, document.getElementById('app') as HTMLElement);
