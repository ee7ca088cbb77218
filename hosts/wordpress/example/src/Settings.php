<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Redirect;
use Lodger_Plugin\Lodger\Request;
use Lodger_Plugin\Lodger\WordPress\App;

/** Some of the site's own options. */
final class Settings
{
    private const MAX_PER_PAGE = 100;

    public function __construct(private readonly App $app)
    {
    }

    /** @return array<string, mixed> */
    public function page(): array
    {
        $form = [
            'action' => $this->app->url('/settings'),
            'method' => 'put',
            'schema' => [
                Parts::field('name', 'text', __('Site title', 'lodger-plugin'), ['required' => true]),
                Parts::field('tagline', 'text', __('Tagline', 'lodger-plugin')),
                Parts::field('per_page', 'int', __('Posts on each page of the blog', 'lodger-plugin'), [
                    'required' => true,
                    'min' => 1,
                    'max' => self::MAX_PER_PAGE,
                ]),
                Parts::field('comments', 'switch', __('Allow comments on new posts', 'lodger-plugin')),
            ],
            'values' => [
                'name' => wp_specialchars_decode(get_option('blogname'), ENT_QUOTES),
                'tagline' => wp_specialchars_decode(get_option('blogdescription'), ENT_QUOTES),
                'per_page' => get_option('posts_per_page'),
                'comments' => get_option('default_comment_status') === 'open',
            ],
        ];
        return [
            'page' => ['title' => __('Settings', 'lodger-plugin')],
            'layout' => ['regions' => ['content' => [['type' => 'form_panel', 'key' => 'site', 'data' => $form]]]],
        ];
    }

    public function save(Request $request): Redirect
    {
        $perPage = $request->integer('per_page') ?? 0;
        $errors = array_filter([
            'name' => $request->text('name') === '' ? __('Enter a title.', 'lodger-plugin') : null,
            'per_page' => $perPage < 1 || $perPage > self::MAX_PER_PAGE
                /* translators: %d: the highest number allowed. */
                ? sprintf(__('Enter a whole number from 1 to %d.', 'lodger-plugin'), self::MAX_PER_PAGE)
                : null,
        ]);
        if ($errors !== []) {
            return Redirect::back()->withErrors($errors);
        }
        update_option('blogname', $request->text('name'));
        update_option('blogdescription', $request->text('tagline'));
        update_option('posts_per_page', $perPage);
        update_option('default_comment_status', $request->flag('comments') ? 'open' : 'closed');
        return Redirect::back()->with('success', __('Settings saved.', 'lodger-plugin'));
    }
}
