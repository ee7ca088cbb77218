<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Request;
use Lodger_Plugin\Lodger\TableQuery;
use Lodger_Plugin\Lodger\WordPress\App;
use WP_Post;
use WP_Query;

/** The posts as a `dense_table`. The database does the search, filter, sort and paging. */
final class PostList
{
    /** Each sortable column's name in `WP_Query`. */
    private const ORDER_BY = ['title' => 'title', 'comments' => 'comment_count', 'date' => 'date'];
    private const LIVE = ['publish', 'future', 'pending', 'draft', 'private'];

    public function __construct(private readonly App $app)
    {
    }

    /** @return array<string, mixed> */
    public function page(Request $request): array
    {
        $view = new TableQuery($request, array_keys(self::ORDER_BY), $this->filters(), perPage: 10);
        $query = [
            // WP_Query expects the slashes that WordPress adds to a request.
            's' => wp_slash($view->search),
            'post_type' => 'post',
            'post_status' => $view->filter('status') ?? self::LIVE,
            'cat' => $view->filter('category') ?? '',
            'author' => current_user_can('edit_others_posts') ? '' : get_current_user_id(),
            'perm' => 'readable',
            'ignore_sticky_posts' => true,
            // The id breaks ties, so that no post shows on two pages.
            'orderby' => [self::ORDER_BY[$view->sort ?? 'date'] => $view->sort ? $view->direction : 'desc', 'ID' => 'desc'],
        ];
        $total = (new WP_Query(['posts_per_page' => 1, 'fields' => 'ids'] + $query))->found_posts;
        $posts = (new WP_Query(['posts_per_page' => $view->perPage, 'offset' => $view->offset($total)] + $query))->posts;

        $data = $view->data($total) + [
            'columns' => $this->columns(),
            'rows' => array_map($this->row(...), $posts),
            'searchPlaceholder' => __('Search posts', 'lodger-plugin'),
            'bulkActions' => current_user_can('delete_posts') ? [$this->bulkAction($view)] : [],
        ];
        $new = ['intent' => 'primary'] + Parts::link('plus', __('New post', 'lodger-plugin'), admin_url('post-new.php'));
        return [
            'page' => ['title' => __('Posts', 'lodger-plugin'), 'actions' => [$new]],
            'layout' => ['regions' => ['content' => [['type' => 'dense_table', 'key' => 'posts', 'data' => $data]]]],
        ];
    }

    /** @return list<array<string, mixed>> */
    private function filters(): array
    {
        $categories = get_terms(['taxonomy' => 'category', 'fields' => 'id=>name', 'hide_empty' => false]);
        return [
            [
                'key' => 'status',
                'label' => __('Status', 'lodger-plugin'),
                'type' => 'select',
                'options' => Parts::options(Posts::statusNames([...self::LIVE, 'trash'])),
            ],
            [
                'key' => 'category',
                'label' => __('Category', 'lodger-plugin'),
                'type' => 'select',
                'options' => Parts::options(array_map(Parts::text(...), $categories)),
            ],
        ];
    }

    /** @return list<array<string, mixed>> */
    private function columns(): array
    {
        return [
            ['key' => 'title', 'label' => __('Title', 'lodger-plugin'), 'sortable' => true],
            ['key' => 'author', 'label' => __('Author', 'lodger-plugin')],
            ['key' => 'categories', 'label' => __('Categories', 'lodger-plugin')],
            ['key' => 'status', 'label' => __('Status', 'lodger-plugin'), 'variant' => 'rich_status'],
            ['key' => 'comments', 'label' => __('Comments', 'lodger-plugin'), 'format' => 'number', 'sortable' => true],
            ['key' => 'date', 'label' => __('Date', 'lodger-plugin'), 'format' => 'date', 'sortable' => true],
        ];
    }

    /** @return array<string, mixed> */
    private function row(WP_Post $post): array
    {
        $canEdit = $post->post_status !== 'trash' && current_user_can('edit_post', $post->ID);
        return [
            'id' => $post->ID,
            'href' => $canEdit ? $this->app->url("/posts/$post->ID") : null,
            'title' => Posts::title($post),
            'author' => Posts::author($post),
            'categories' => Parts::text(implode(', ', array_column(get_the_category($post->ID), 'name'))),
            'status' => Posts::status($post),
            'comments' => (int) $post->comment_count,
            'date' => get_post_timestamp($post) ?: null,
        ];
    }

    /** @return array<string, mixed> */
    private function bulkAction(TableQuery $view): array
    {
        if ($view->filter('status') === 'trash') {
            return Parts::request('undo-2', __('Restore', 'lodger-plugin'), $this->app->url('/posts/restore'));
        }
        $label = __('Move to trash', 'lodger-plugin');
        /* translators: Keep {count}, which becomes the number of posts. */
        $message = __('Move the selected posts ({count}) to the trash?', 'lodger-plugin');
        return ['intent' => 'danger', 'confirmation' => ['title' => $label, 'message' => $message]]
            + Parts::request('trash', $label, $this->app->url('/posts/trash'));
    }
}
