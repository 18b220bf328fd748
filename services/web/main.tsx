import { render } from 'preact';
import { App } from './app.tsx';
import './styles/theme.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/review.css';

render(<App />, document.getElementById('app') as HTMLElement);
