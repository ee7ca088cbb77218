import { ContractPage, type PageContract } from 'lodger';
import { expect } from 'storybook/test';
import { MANAGER } from '../../mock/data/accounts.ts';
import { translatorFor, type Translate } from '../../mock/i18n/translate.ts';
import { createCourseWizardPageContract } from '../../mock/pages/course-forms.ts';
import { createCoursesPageContract } from '../../mock/pages/courses.ts';
import { createDashboardPageContract } from '../../mock/pages/dashboard.ts';
import { createNavigation } from '../../mock/pages/navigation.ts';
import { createReportProps, createReportsPageContract } from '../../mock/pages/reports.ts';
import { localeOf } from '../support/stage.tsx';
import { pageStory, type Story } from '../support/story.ts';

export default { title: 'Pages/Campus' };

/** A page of the demo host, built in the toolbar's language. */
function campusPage(
  url: string,
  create: (t: Translate) => PageContract,
  lazyProps?: (t: Translate) => object,
): Story {
  return {
    ...pageStory({ url }, ({ canvas, loaded }) =>
      expect(canvas.getByRole('heading', { level: 1 })).toHaveTextContent(loaded.contract.page.title),
    ),
    loaders({ globals }) {
      const t = translatorFor(localeOf(globals));
      return {
        contract: create(t),
        shared: { auth: MANAGER, navigation: createNavigation(t), ...lazyProps?.(t) },
      };
    },
    render: (_, { loaded }) => <ContractPage contract={loaded.contract} />,
  };
}

export const Dashboard = campusPage('/', createDashboardPageContract);
export const Courses = campusPage('/courses', createCoursesPageContract);
export const NewCourse = campusPage('/courses/new', createCourseWizardPageContract);
export const Reports = campusPage('/reports', createReportsPageContract, createReportProps);
export const InPortuguese: Story = { ...Courses, globals: { locale: 'pt-BR' } };
export const InArabic: Story = { ...Dashboard, globals: { locale: 'ar' } };
