<?php

declare(strict_types=1);

namespace Lodger;

use Closure;
use Lodger\Forms\Schema;
use Lodger\Resources\Definition;
use Lodger\Resources\Links;
use Lodger\Resources\Pages;
use Lodger\Resources\Repository;
use Lodger\Resources\Router;
use Lodger\Resources\SettingsStore;
use Lodger\Resources\Writer;
use Stringable;

/** A page of settings, from `$app->settings()`. */
final class Settings
{
    private readonly Definition $definition;
    private readonly Repository $repository;

    /**
     * @internal
     * @param list<Field|Group> $fields
     */
    public function __construct(string $route, string $capability, string $name, array $fields)
    {
        $this->definition = new Definition(rtrim($route, '/'), '', '');
        $this->definition->schema = new Schema($fields);
        $this->definition->store = new SettingsStore($name);
        $this->definition->capabilities = ['view' => $capability, 'change' => $capability];
        $this->repository = new Repository($this->definition);
    }

    /** Its name, in the menu and on the page. It is "Settings" by default. */
    public function title(string|Stringable $title): self
    {
        $this->definition->plural = (string) $title;
        return $this;
    }

    /** As a resource's. */
    public function beforeSave(Closure $hook): self
    {
        $this->definition->hooks['beforeSave'][] = $hook;
        return $this;
    }

    /** Runs after a save, and gets the settings as they are now and as they were. */
    public function afterSave(Closure $hook): self
    {
        $this->definition->hooks['afterSave'][] = $hook;
        return $this;
    }

    /** A setting in its field's type, or its default, whoever the user is. */
    public function get(string $key): mixed
    {
        return $this->record()[$this->definition->field($key)->key];
    }

    /** @internal */
    public function addTo(App $app, Routes $routes, Address $address): void
    {
        $links = new Links($address, $this->definition);
        [$route, $capability] = [$this->definition->route ?: '/', (string) $this->repository->capability('change')];
        $routes->add(new Route('GET', $route, $capability, fn (): array => $this->page($links), $this->label(...), 'settings'));
        $app->put($route, $capability, fn (Request $request): Redirect => $this->save($request, $links));
        Router::addLookups($app, $this->repository, $links);
    }

    /** @return array<string, mixed> */
    private function page(Links $links): array
    {
        $form = (new Pages($this->repository, $links))->form($this->record()) + ['action' => $links->to(), 'method' => 'put'];
        $block = ['type' => 'form_panel', 'key' => 'settings', 'data' => $form];
        return ['page' => ['title' => $this->label()], 'layout' => ['regions' => ['content' => [$block]]]];
    }

    private function save(Request $request, Links $links): Redirect
    {
        (new Writer($this->repository))->submit(SettingsStore::ID, $request->body(), $links->context(...));
        return Redirect::back()->with('success', Text::get('kit.saved', ['title' => $this->label()]));
    }

    private function label(): string
    {
        return $this->definition->plural ?: Text::get('kit.settings');
    }

    /** @return array<string, mixed> */
    private function record(): array
    {
        return $this->repository->findAll($this->repository->query())[0];
    }
}
