import { detailPanel } from '../../../src/blocks/detail-panel/reader.ts';
import { SHELLS } from '../../../src/check/frame-notes.ts';
import { envelope } from '../../../src/contract/page.ts';
import { help } from '../../../src/contract/panels.ts';
import { shape } from '../../../src/contract/schema.ts';
import { editable, editorSettings, inspection, inspectorSettings } from '../../../src/page/panels/reader.ts';
import { inside } from '../shapes.ts';
import { formNodes, oneOf, part, without, type Spec } from '../spec.ts';
import { POLL } from './common.ts';

const WIDTH = 'Its width in px. The default is 440.';

export const PAGE: Spec[] = [
  {
    name: 'Contract',
    about: 'A page: its heading, its layout and its panels. A handler returns it, alone or in a `Page`.',
    factories: [{ name: 'make', about: 'Starts a page with this title.', params: ['title'] }],
    sources: [
      {
        at: 'page',
        reader: inside(envelope, 'page'),
        options: {
          key: 'Names the page, for what the browser remembers of it. The default is its path.',
          title: 'The heading, and the title of the document.',
          subtitle: 'A line under the heading.',
          icon: 'An icon beside the heading.',
          badge: 'A badge beside the heading.',
          breadcrumbs: { about: 'Adds a step to the trail above the heading.', method: 'breadcrumb' },
          actions: 'Buttons beside the heading.',
          filterTabs: 'Tabs under the heading, each a link.',
          activeFilterTab: 'The key of the current tab.',
        },
      },
      {
        reader: envelope,
        options: {
          version: without('Page fills it in'),
          page: without('Its keys have methods'),
          resources: without('Its keys have methods'),
          shell: {
            about: 'The frame round the content. The default is `product`.',
            reader: oneOf(SHELLS),
            custom: 'A shell that the app registers.',
          },
          layout: 'The blocks, in their regions.',
          entities: 'An address with `{id}` for each type of entity that blocks link to.',
          notifications: 'Toasts to show on arrival.',
          help: 'The help panel.',
        },
      },
      {
        reader: shape({ inspector: inspectorSettings, editablePanel: editorSettings }),
        options: {
          inspector: 'A panel that a click on a row or a card opens.',
          editablePanel: 'A form in a panel, which a row action opens.',
        },
      },
      {
        at: 'resources',
        reader: inside(envelope, 'resources'),
        options: {
          preferences: 'The theme, locale and time zone for this page.',
          capabilities: 'The names of the capabilities that the user has.',
          user: 'The user, in place of the one that the kit shares.',
          branding: 'The name and logos in the shell.',
        },
      },
    ],
  },
  part(
    'FilterTab',
    'A tab under the page’s heading.',
    inside(envelope, 'page.filterTabs'),
    ['key', 'label'],
    {
      key: 'Names the tab.',
      label: 'Its text.',
      badge: 'A count or a word beside the text.',
      href: 'Its address. The default is the current one with `tab=<key>`.',
    },
  ),
  part('Notification', 'A toast.', inside(envelope, 'notifications'), ['message', 'level?'], {
    level: 'Its colour and icon. The default is `info`.',
    message: 'Its text.',
    title: 'A heading above the text.',
    dismissible: 'Whether it has a close button, as it does by default.',
    timeout: 'How long it stays, in milliseconds.',
    action: 'A button in the toast.',
  }),
  part('Help', 'The help panel, for `Contract::help()` or the prop `help`.', help, ['title?', 'body?'], {
    title: 'The heading.',
    body: 'The opening text.',
    sections: { about: 'Adds a titled paragraph.', method: 'section' },
    tips: { about: 'Adds a tip.', method: 'tip' },
    shortcuts: { about: 'Adds a keyboard shortcut to the list.', method: 'shortcut' },
    learnMore: 'The address of a link at the end.',
  }),
  part('Inspector', 'A panel that a click on a row or a card opens.', inspectorSettings, ['endpoint'], {
    endpoint: 'Answers with an `Inspection` as JSON. `{id}` is filled from the row.',
    width: WIDTH,
    poll: POLL,
  }),
  part(
    'Inspection',
    'What the inspector shows. Answer with it in `Response::json()`.',
    inspection,
    ['title'],
    {
      title: 'The heading.',
      subtitle: 'A line under the heading.',
      badge: 'A badge beside the heading.',
      badgeVariant: 'The badge’s colour.',
      headerActions: 'Buttons under the heading.',
      activityCount: 'A count on the activity tab.',
      sections: {
        about: 'The content. An id of `overview`, `activity` or `config` names a section’s tab.',
        reader: inside(detailPanel, 'sections'),
      },
    },
  ),
  part('EditablePanel', 'A form in a panel, which a row action opens.', editorSettings, ['endpoint?'], {
    endpoint: 'Answers with a `PanelForm` as JSON. `{id}` is filled from the row.',
    descriptor: {
      about: 'The form itself, in place of an endpoint. It starts from the row’s fields.',
      reader: editable,
    },
    submitEndpoint: 'Where the form is sent. The default is the endpoint.',
    submitMethod: 'How it is sent. The default is `post`.',
    width: WIDTH,
  }),
  part('PanelForm', 'The form of an editable panel.', editable, ['title'], {
    title: 'The heading.',
    subtitle: 'A line under the heading.',
    schema: { about: 'The fields.', method: 'fields', reader: formNodes },
    values: 'The values to start from, by key.',
    submitLabel: 'The text of the button that saves.',
    cancelLabel: 'The text of the button that closes.',
  }),
];
