import { content } from 'lodger/content';
import { documentBar, languageTable, localizedForm, translations } from '../support/content.ts';
import { pageOf } from '../support/story.ts';
import { pluginStory } from '../support/with-plugins.tsx';

export default { title: 'Content' };

export const DocumentBar = pluginStory(pageOf([documentBar]), [content], /Summer/);
export const Translations = pluginStory(pageOf([translations]), [content], /Horários/);
export const LocalizedField = pluginStory(pageOf([localizedForm]), [content], /Closed today/);
export const LanguageCell = pluginStory(pageOf([languageTable]), [content], /pt-BR/);
