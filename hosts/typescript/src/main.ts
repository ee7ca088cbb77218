import { createApp, registerBlock } from 'lodger';
import { Greeting } from './greeting.tsx';
import styles from './styles.css?inline';

registerBlock('lodger_plugin_greeting', Greeting);

createApp({ styles }).catch(reportError);
