import { createApp, registerBlock } from 'lodger';
// lodger:content
import { content } from 'lodger/content';
// lodger:end
import { Greeting } from './greeting.tsx';
import styles from './styles.css?inline';

registerBlock('lodger_plugin_greeting', Greeting);

createApp({
  styles,
  // lodger:content
  plugins: [content],
  // lodger:end
}).catch(reportError);
