<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger;

use JsonSerializable;
use Lodger\Builders\AnyLayout;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Lodger\Parts\EditablePanel;
use Lodger\Parts\FilterTab;
use Lodger\Parts\Help;
use Lodger\Parts\Inspector;
use Lodger\Parts\Notification;
use Stringable;

/** A page: its heading, its layout and its panels. A handler returns it, alone or in a `Page`. */
final class Contract implements JsonSerializable
{
    use Builder;

    /**
     * Starts a page with this title.
     *
     * @param string|Stringable|array<mixed> $title
     */
    public static function make(string|Stringable|array $title): self
    {
        return (new self())->title($title);
    }

    /** Names the page, for what the browser remembers of it. The default is its path. */
    public function key(string|int|Stringable|null $key): static
    {
        return $this->withOption('page.key', $key);
    }

    /**
     * The heading, and the title of the document.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public function title(string|Stringable|array|null $title): static
    {
        return $this->withOption('page.title', $title);
    }

    /**
     * A line under the heading.
     *
     * @param string|Stringable|array<mixed>|null $subtitle
     */
    public function subtitle(string|Stringable|array|null $subtitle): static
    {
        return $this->withOption('page.subtitle', $subtitle);
    }

    /** An icon beside the heading. */
    public function icon(string|int|Stringable|null $icon): static
    {
        return $this->withOption('page.icon', $icon);
    }

    /**
     * A badge beside the heading.
     *
     * @param string|Stringable|array<mixed> $label
     * @param 'success'|'warning'|'danger'|'info'|'neutral'|null $variant
     */
    public function badge(string|Stringable|array $label, ?string $variant = null): static
    {
        return $this->withOption('page.badge', self::givenFields([
            'label' => $label,
            'variant' => Words::check($variant, 'Contract::badge()', 'success warning danger info neutral'),
        ]));
    }

    /**
     * Adds a step to the trail above the heading.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function breadcrumb(
        string|Stringable|array|null $label = null,
        string|int|Stringable|null $href = null,
        ?bool $external = null,
    ): static {
        return $this->withOneMore('page.breadcrumbs', self::givenFields([
            'label' => $label,
            'href' => $href,
            'external' => $external,
        ]));
    }

    /**
     * Buttons beside the heading.
     *
     * @param JsonSerializable|array<mixed>|null ...$actions
     */
    public function actions(JsonSerializable|array|null ...$actions): static
    {
        return $this->withItems('page.actions', $actions);
    }

    /**
     * Tabs under the heading, each a link.
     *
     * @param FilterTab|array<mixed>|null ...$filterTabs
     */
    public function filterTabs(FilterTab|array|null ...$filterTabs): static
    {
        return $this->withItems('page.filterTabs', $filterTabs);
    }

    /** The key of the current tab. */
    public function activeFilterTab(string|int|Stringable|null $activeFilterTab): static
    {
        return $this->withOption('page.activeFilterTab', $activeFilterTab);
    }

    /**
     * The frame round the content. The default is `product`.
     *
     * @param 'product'|'basic'|'immersive'|'auth'|null $shell
     */
    public function shell(?string $shell): static
    {
        return $this->withOption('shell', Words::check($shell, 'Contract::shell()', 'product basic immersive auth'));
    }

    /** A shell that the app registers. */
    public function customShell(string|int|Stringable|null $shell): static
    {
        return $this->withOption('shell', $shell);
    }

    /**
     * The blocks, in their regions.
     *
     * @param AnyLayout|array<mixed>|null $layout
     */
    public function layout(AnyLayout|array|null $layout): static
    {
        return $this->withOption('layout', $layout);
    }

    /**
     * An address with `{id}` for each type of entity that blocks link to.
     *
     * @param array<string|int|Stringable> $entities
     */
    public function entities(array $entities): static
    {
        return $this->withOption('entities', self::givenFields((array) $entities));
    }

    /**
     * Toasts to show on arrival.
     *
     * @param Notification|array<mixed>|null ...$notifications
     */
    public function notifications(Notification|array|null ...$notifications): static
    {
        return $this->withItems('notifications', $notifications);
    }

    /**
     * The help panel.
     *
     * @param Help|array<mixed>|null $help
     */
    public function help(Help|array|null $help): static
    {
        return $this->withOption('help', $help);
    }

    /**
     * A panel that a click on a row or a card opens.
     *
     * @param Inspector|array<mixed>|null $inspector
     */
    public function inspector(Inspector|array|null $inspector): static
    {
        return $this->withOption('inspector', $inspector);
    }

    /**
     * A form in a panel, which a row action opens.
     *
     * @param EditablePanel|array<mixed>|null $editablePanel
     */
    public function editablePanel(EditablePanel|array|null $editablePanel): static
    {
        return $this->withOption('editablePanel', $editablePanel);
    }

    /**
     * The theme, locale and time zone for this page.
     *
     * @param 'system'|'light'|'dark'|null $theme
     */
    public function preferences(
        ?string $theme = null,
        string|int|Stringable|null $locale = null,
        string|int|Stringable|null $timezone = null,
        string|int|Stringable|null $dateFormat = null,
    ): static {
        return $this->withOption('resources.preferences', self::givenFields([
            'theme' => Words::check($theme, 'Contract::preferences()', 'system light dark'),
            'locale' => $locale,
            'timezone' => $timezone,
            'dateFormat' => $dateFormat,
        ]));
    }

    /**
     * The names of the capabilities that the user has.
     *
     * @param array<string|int|Stringable> $capabilities
     */
    public function capabilities(array $capabilities): static
    {
        return $this->withOption('resources.capabilities', self::givenFields((array) $capabilities));
    }

    /**
     * The user, in place of the one that the kit shares.
     *
     * @param array<string|int|Stringable>|null $roles
     */
    public function user(
        int|float|string|Stringable|null $id = null,
        string|int|Stringable|null $name = null,
        string|int|Stringable|null $email = null,
        string|int|Stringable|null $avatarUrl = null,
        ?array $roles = null,
    ): static {
        return $this->withOption('resources.user', self::givenFields([
            'id' => $id,
            'name' => $name,
            'email' => $email,
            'avatarUrl' => $avatarUrl,
            'roles' => self::givenFields((array) $roles),
        ]));
    }

    /**
     * The name and logos in the shell.
     *
     * @param string|Stringable|array<mixed>|null $appName
     */
    public function branding(
        string|Stringable|array|null $appName = null,
        string|int|Stringable|null $logoUrl = null,
        string|int|Stringable|null $logoCompactUrl = null,
    ): static {
        return $this->withOption('resources.branding', self::givenFields([
            'appName' => $appName,
            'logoUrl' => $logoUrl,
            'logoCompactUrl' => $logoCompactUrl,
        ]));
    }
}
