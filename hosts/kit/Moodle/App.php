<?php

declare(strict_types=1);

namespace Lodger\Moodle;

use coding_exception;
use context_system;
use core_component;
use html_writer;
use Lodger\Address;
use Lodger\App as BaseApp;
use Lodger\Assets;
use Lodger\Inertia;
use Lodger\Refusal;
use Lodger\Request;
use Lodger\Response;
use Lodger\Route;
use Lodger\Routes;
use moodle_exception;
use moodle_url;

/** A plugin's pages in Moodle. Create it in the plugin's `index.php`, and end that file with `run()`. */
final class App extends BaseApp
{
    /** Lets the mount fill the page in Boost and its children. Lodger's own styles live in its shadow root. */
    private const CSS = <<<'CSS'
        .lodger-page #page-header { display: none }
        .lodger-page #page.drawers, .lodger-page #page-content, .lodger-page #region-main { padding: 0 !important }
        .lodger-page #page.drawers div[role=main] { padding: 0 }
        .lodger-page #page.drawers .main-inner { max-width: none; margin: 0; padding: 0 }
        CSS;

    private readonly string $folder;
    private readonly string $folderUrl;
    private readonly Request $request;

    /** Asks for a login, so that handlers and menu labels run for a known user, in that user's language. */
    public function __construct(private readonly string $component)
    {
        global $CFG, $PAGE;
        $this->folder = core_component::get_component_directory($component)
            ?? throw new coding_exception("Moodle knows no plugin named $component. Install it first.");
        $this->folderUrl = $CFG->wwwroot . strtr(substr($this->folder, strlen($CFG->dirroot)), '\\', '/');
        $this->request = new Request($_SERVER, $_GET, $_POST);
        parent::__construct(new Site($component), new Address("$this->folderUrl/index.php"));

        $PAGE->set_context(context_system::instance());
        $PAGE->set_url("$this->folderUrl/index.php", array_filter(['route' => $this->request->query('route')]));
        $this->requireLogin();

        // Those that `lodger i18n export` wrote, in the reader's language and with the site's own changes.
        $strings = get_string_manager()->load_component_strings($component, current_language());
        $this->shareStrings(array_intersect_key($strings, array_flip(preg_grep('/^msg_/', array_keys($strings)))));
    }

    /** Answers the request: a visit with JSON, a full load with Moodle's page round the mount. */
    public function run(): void
    {
        global $CFG, $OUTPUT, $PAGE;
        if ($this->request->isScripted()) {
            // After a debugging message on display, `redirect()` prints a page and does not redirect.
            $CFG->debugdisplay = 0;
        }
        $entry = "$this->folderUrl/" . Assets::entry($this->folder);
        try {
            $page = $this->respond($this->request, $entry, ['navigation' => $this->navigation(...)]);
        } catch (Refusal $refusal) {
            throw self::errorFor($refusal);
        }

        $PAGE->add_body_class('lodger-page');
        $PAGE->set_primary_active_tab('siteadminnode');
        $PAGE->set_secondary_navigation(false);
        $PAGE->set_title(s(self::titleOf($page) ?? get_string('pluginname', $this->component)));
        echo $OUTPUT->header();
        echo html_writer::tag('style', self::CSS), Inertia::mount($page, "$this->component-app");
        echo Assets::preloads($this->folder, $entry, $page);
        // `$PAGE->requires->js()` cannot load a module.
        echo html_writer::tag('script', '', ['type' => 'module', 'src' => $entry]);
        echo $OUTPUT->footer();
    }

    private function requireLogin(): void
    {
        global $SESSION;
        $isScripted = $this->request->isScripted();
        // Moodle would note this request's own address as the one to return to.
        $isPage = !$isScripted && $this->request->isGet();
        if (isguestuser() || (!$isPage && !isloggedin())) {
            $SESSION->wantsurl = $this->pageUrl();
            $isScripted ? Inertia::signIn(get_login_url())->send() : redirect(get_login_url());
        }
        try {
            require_login(null, false, null, $isPage, $isScripted);
        } catch (moodle_exception $error) {
            // A policy to agree to or a password to change, which only a full load can lead to.
            if (!$isScripted) {
                throw $error;
            }
            // A change that is led to another page counts as made, so it is refused.
            ($this->request->isGet() ? Inertia::loadInFull($this->pageUrl()) : Response::refusal(Refusal::forbidden()))->send();
        }
    }

    private function pageUrl(): string
    {
        return $this->folderUrl . strstr($this->address->afterLogin($this->request), '/index.php');
    }

    /** @return array<string, mixed> */
    private function navigation(): array
    {
        $menu = $this->menu();
        $toNode = fn (Route $route): array => [
            'key' => $route->pattern,
            'label' => $route->label(),
            'icon' => $route->icon,
            'href' => $this->url($route->pattern),
        ];
        return [
            'tree' => count($menu) > 1 ? array_map($toNode, $menu) : [],
            'activeKey' => Routes::current($menu, $this->pathOf($this->request))?->pattern ?? '',
            'footer' => [],
        ];
    }

    private static function errorFor(Refusal $refusal): moodle_exception
    {
        [$home, $message] = [new moodle_url('/'), s($refusal->getMessage())];
        return match (true) {
            $refusal->reason === 'csrf_check_failed' => new moodle_exception('invalidsesskey', 'error', $home),
            $message !== '' => new moodle_exception('generalexceptionmessage', 'error', $home, $message),
            $refusal->status === 403 => new moodle_exception('accessdenied', 'admin', $home),
            default => new moodle_exception('pagenotexisttitle', 'error', $home),
        };
    }
}
