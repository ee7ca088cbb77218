<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Page;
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
    private const IF_EDITABLE = ['field' => 'href', 'operator' => 'exists'];
    private const LIVE = ['publish', 'future', 'pending', 'draft', 'private'];

    public function __construct(private readonly App $app)
    {
    }

    public function page(Request $request): Page
    {
        $view = new TableQuery($request, array_keys(self::ORDER_BY), $this->filters(), perPage: 10);
        $query = $this->query($view);
        $total = (new WP_Query(['posts_per_page' => 1, 'fields' => 'ids'] + $query))->found_posts;
        $posts = (new WP_Query(['posts_per_page' => $view->perPage, 'offset' => $view->offset($total)] + $query))->posts;

        $data = $view->data($total) + [
            'columns' => $this->columns(),
            'rows' => array_map($this->row(...), $posts),
            'searchPlaceholder' => __('Search posts', 'lodger-plugin'),
            'editAction' => Parts::request('pencil', '', $this->app->url('/posts/{id}/title')),
            'rowActions' => [
                ['target' => ['kind' => 'panel'], 'visible_when' => self::IF_EDITABLE]
                    + Parts::link('panel-right', __('Quick edit', 'lodger-plugin'), ''),
            ],
            'bulkActions' => current_user_can('delete_posts') ? [$this->bulkAction($view)] : [],
        ];
        $new = ['intent' => 'primary'] + Parts::link('plus', __('New post', 'lodger-plugin'), admin_url('post-new.php'));
        $table = ['type' => 'dense_table', 'key' => 'posts', 'data' => $data, 'meta' => ['multiSort' => true, 'selectAll' => true]];
        $contract = [
            'page' => ['title' => __('Posts', 'lodger-plugin'), 'actions' => [$new]],
            'layout' => ['regions' => ['content' => [$table]]],
        ];
        $panel = ['endpoint' => $this->app->url('/posts/{id}/panel'), 'submitEndpoint' => $this->app->url('/posts/{id}')];
        return new Page($contract, ['editablePanel' => $panel + ['submitMethod' => 'put']]);
    }

    /** @return list<string> The posts of a bulk action, which may be all that match the view. */
    public function selection(Request $request): array
    {
        $everyId = ['nopaging' => true, 'fields' => 'ids'];
        $find = fn (TableQuery $view): array => (new WP_Query($everyId + $this->query($view)))->posts;
        $changed = __('The list has changed, so nothing was done. Select the posts again.', 'lodger-plugin');
        return TableQuery::selection($request, $this->filters(), $find, $changed);
    }

    /** @return array<string, mixed> */
    private function query(TableQuery $view): array
    {
        $order = $view->order ?: ['date' => 'desc'];
        $fields = array_map(static fn (string $column): string => self::ORDER_BY[$column], array_keys($order));
        return [
            // WP_Query expects the slashes that WordPress adds to a request.
            's' => wp_slash($view->search),
            'post_type' => 'post',
            'post_status' => $view->filter('status') ?? self::LIVE,
            'cat' => $view->filter('category') ?? '',
            'author' => current_user_can('edit_others_posts') ? '' : get_current_user_id(),
            'perm' => 'readable',
            'ignore_sticky_posts' => true,
            // The id breaks ties, so that no post shows on two pages.
            'orderby' => array_combine($fields, $order) + ['ID' => 'desc'],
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
        $editable = ['field' => 'storedTitle', 'props' => ['required' => true], 'when' => self::IF_EDITABLE];
        return [
            ['key' => 'title', 'label' => __('Title', 'lodger-plugin'), 'sortable' => true, 'editable' => $editable],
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
            'storedTitle' => $post->post_title,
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
