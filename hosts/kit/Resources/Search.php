<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Address;
use Lodger\Resource;
use Lodger\Response;
use Lodger\Route;
use Lodger\Text;
use Lodger\Value;

/**
 * Answers an app's one search box, with its pages and the records of its resources.
 *
 * @internal
 */
final class Search
{
    public const ROUTE = '/_search';

    private const MOST_OF_EACH = 5;

    /**
     * @param list<Route> $menu
     * @param list<Resource> $resources
     */
    public static function answer(string $text, Address $address, array $menu, array $resources): Response
    {
        $text = Value::isText($text) ? $text : '';
        $items = [];
        foreach ($menu as $route) {
            if (preg_match('/' . preg_quote($text, '/') . '/iu', $route->label()) === 1) {
                $href = $address->of($route->pattern);
                $items[] = ['group' => Text::get('kit.pages'), 'label' => $route->label(), 'icon' => $route->icon, 'href' => $href];
            }
        }
        foreach ($text === '' ? [] : $resources as $resource) {
            $definition = $resource->definition;
            $found = $definition->fieldsThatAre('searchable') === [] ? [] : $resource->choices($text, self::MOST_OF_EACH);
            foreach ($found as ['value' => $id, 'label' => $title]) {
                $href = $address->of("$definition->route/$id");
                $items[] = ['group' => $definition->plural, 'label' => $title, 'icon' => $definition->icon, 'href' => $href];
            }
        }
        return Response::json(['items' => $items]);
    }
}
