<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Redirect;
use Lodger_Plugin\Lodger\Refusal;
use Lodger_Plugin\Lodger\Request;
use WP_Post;

final class Trash
{
    public function __construct(private readonly PostList $list)
    {
    }

    public function add(Request $request): Redirect
    {
        if (!EMPTY_TRASH_DAYS) {
            throw Refusal::forbidden(__('This site has no trash, so the posts would be lost.', 'lodger-plugin'));
        }
        $count = count(array_filter(array_map(wp_trash_post(...), $this->ids($request))));
        /* translators: %s: a number of posts. */
        $message = _n('%s post moved to the trash.', '%s posts moved to the trash.', $count, 'lodger-plugin');
        return Redirect::back()->with('success', sprintf($message, number_format_i18n($count)));
    }

    public function restore(Request $request): Redirect
    {
        // Otherwise each would come back as a draft.
        add_filter('wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3);
        $count = count(array_filter(array_map(wp_untrash_post(...), $this->ids($request))));
        /* translators: %s: a number of posts. */
        $message = _n('%s post restored.', '%s posts restored.', $count, 'lodger-plugin');
        return Redirect::back()->with('success', sprintf($message, number_format_i18n($count)));
    }

    /** @return list<int> Every post is checked before any is changed. */
    private function ids(Request $request): array
    {
        $find = static fn (string $id): WP_Post => Posts::find($id, 'delete_post');
        return array_column(array_map($find, $this->list->selection($request)), 'ID');
    }
}
