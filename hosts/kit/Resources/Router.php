<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Action;
use Lodger\Address;
use Lodger\App;
use Lodger\Redirect;
use Lodger\Request;
use Lodger\Resource;
use Lodger\Response;

/**
 * Gives an app the routes of a resource.
 *
 * @internal
 */
final class Router
{
    public static function add(App $app, Address $address, Resource $resource): void
    {
        [$repository, $definition] = [$resource->repository(), $resource->definition];
        $links = new Links($address, $definition);
        [$pages, $changes] = [new Pages($repository, $links), new Changes($repository, $links)];
        [$route, $view] = [$definition->route, (string) $repository->capability('view')];
        $definition->store();

        $app->page($route, $view, $pages->list(...), $definition->isInMenu ? $definition->plural : null, $definition->icon);
        $app->page("$route/{id}", $view, $pages->record(...));
        $app->page("$route/{id}/view", $view, static fn (Request $request): array => $pages->record($request, asForm: false));
        self::addLookups($app, $repository, $links);

        $create = $repository->capability('create');
        if ($create !== null) {
            $app->page("$route/new", $create, $pages->create(...));
            $app->post($route, $create, $changes->create(...));
        }
        $change = $repository->capability('change');
        if ($change !== null) {
            $app->put("$route/{id}", $change, $changes->update(...));
            $app->page("$route/{id}/panel", $change, $pages->panel(...));
        }
        $delete = $repository->capability('delete');
        if ($delete !== null) {
            $app->delete("$route/{id}", $delete, $changes->delete(...));
            $app->post("$route/delete", $delete, $changes->delete(...));
        }
        if ($delete !== null && $definition->trashKey !== null) {
            $app->post("$route/{id}/restore", $delete, $changes->restore(...));
            $app->post("$route/restore", $delete, $changes->restore(...));
        }

        foreach (array_filter($definition->actions, static fn (Action $action): bool => $action->work->isOnServer()) as $action) {
            foreach ($action->work->places as $place) {
                $app->post(
                    $route . ($place === 'row' ? '/{id}' : '') . "/actions/$action->id",
                    (new Buttons($repository, $links))->capabilityOf($action),
                    static fn (Request $request): Redirect|Response => $changes->run($action, $request),
                );
            }
        }
    }

    public static function addLookups(App $app, Repository $repository, Links $links): void
    {
        [$lookups, $route] = [new Lookups($repository, $links), $repository->definition->route];
        $app->page("$route/options", (string) $repository->capability('view'), $lookups->options(...));
        $app->page("$route/{id}/files/{file}", (string) $repository->capability('view'), $lookups->file(...));
    }
}
