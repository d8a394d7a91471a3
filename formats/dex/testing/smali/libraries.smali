# Libraries that stand between an app and its starts.

.class public Lapp/A;
.super LActivity;

.class public Lapp/B;
.super LActivity;

.class public Lapp/C;
.super LActivity;

.class public Lx/a;
# AppCompatActivity
.super LActivity;
.method public onTitleChanged(Ljava/lang/CharSequence;I)V
  .locals 0
  return-void
.end method
.method public final onMenuItemSelected(ILandroid/view/MenuItem;)Z
  .locals 1
  invoke-virtual {p0}, Lx/a;->r()Z
  move-result v0
  return v0
.end method
.method public r()Z
  .locals 1
  invoke-virtual {p0}, LActivity;->getParentActivityIntent()LIntent;
  move-result-object v0
  invoke-virtual {p0, v0}, LActivity;->startActivity(LIntent;)V
  const/4 v0, 1
  return v0
.end method
.method public startActivityForResult(LIntent;I)V
  .locals 0
  invoke-super {p0, p1, p2}, LActivity;->startActivityForResult(LIntent;I)V
  return-void
.end method

.class public Lx/b;
# ActivityResultLauncher
.super LObject;
.field a:Lx/c;
.method public a(LObject;)V
  .locals 2
  iget-object v0, p0, Lx/b;->a:Lx/c;
  const/4 v1, 1
  invoke-virtual {v0, v1, p1}, Lx/c;->b(ILObject;)V
  return-void
.end method

.class public Lx/c;
# ActivityResultRegistry, which starts through the activity's override.
.super LObject;
.field a:Lx/a;
.method public b(ILObject;)V
  .locals 1
  check-cast p2, LIntent;
  const-string v0, "androidx.activity.result.contract.extra.ACTIVITY_OPTIONS_BUNDLE"
  invoke-virtual {p2, v0}, LIntent;->removeExtra(LString;)V
  iget-object v0, p0, Lx/c;->a:Lx/a;
  invoke-virtual {v0, p2, p1}, Lx/a;->startActivityForResult(LIntent;I)V
  return-void
.end method

.class public Lapp/Compat;
.super Lx/a;
.field a:Lx/b;
.method public onResume()V
  .locals 2
  new-instance v0, LIntent;
  const-class v1, Lapp/A;
  invoke-direct {v0, p0, v1}, LIntent;-><init>(LContext;LClass;)V
  iget-object v1, p0, Lapp/Compat;->a:Lx/b;
  invoke-virtual {v1, v0}, Lx/b;->a(LObject;)V
  return-void
.end method

.class public Lapp/OwnUp;
.super Lx/a;
.method public r()Z
  .locals 2
  new-instance v0, LIntent;
  const-class v1, Lapp/B;
  invoke-direct {v0, p0, v1}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LActivity;->startActivity(LIntent;)V
  const/4 v0, 1
  return v0
.end method

.class public Landroidx/fragment/app/Fragment;
.super LObject;
.field a:LContext;
.method public p0(LIntent;)V
  .locals 1
  iget-object v0, p0, Landroidx/fragment/app/Fragment;->a:LContext;
  invoke-virtual {v0, p1}, LContext;->startActivity(LIntent;)V
  return-void
.end method
.method public q()V
  .locals 0
  return-void
.end method

.class public Lapp/Page;
.super Landroidx/fragment/app/Fragment;
.method public q()V
  .locals 3
  iget-object v1, p0, Landroidx/fragment/app/Fragment;->a:LContext;
  new-instance v0, LIntent;
  const-class v2, Lapp/A;
  invoke-direct {v0, v1, v2}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, Landroidx/fragment/app/Fragment;->p0(LIntent;)V
  return-void
.end method

.class public Lapp/Paged;
.super LActivity;
.method public add(Ljava/util/List;)V
  .locals 1
  new-instance v0, Lapp/Page;
  invoke-direct {v0}, LObject;-><init>()V
  invoke-interface {p1, v0}, Ljava/util/List;->add(LObject;)Z
  return-void
.end method

.class public Lapp/Bound;
.super LActivity;
.method public open()V
  .locals 2
  new-instance v0, LIntent;
  const-class v1, Lapp/B;
  invoke-direct {v0, p0, v1}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LActivity;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Bound_ViewBinding;
# ButterKnife creates it by reflection.
.super LObject;
.method public constructor <init>(Lapp/Bound;LView;)V
  .locals 1
  new-instance v0, Lx/d;
  invoke-direct {v0}, LObject;-><init>()V
  iput-object p1, v0, Lx/d;->a:Lapp/Bound;
  invoke-virtual {p2, v0}, LView;->setOnClickListener(LView$OnClickListener;)V
  return-void
.end method

.class public Lx/d;
.super LObject;
.implements LView$OnClickListener;
.field a:Lapp/Bound;
.method public onClick(LView;)V
  .locals 1
  iget-object v0, p0, Lx/d;->a:Lapp/Bound;
  invoke-virtual {v0}, Lapp/Bound;->open()V
  return-void
.end method

.class public Lx/PickerIntent;
.super LIntent;
.method public constructor <init>(LContext;)V
  .locals 1
  const-class v0, Lapp/A;
  invoke-direct {p0, p1, v0}, LIntent;-><init>(LContext;LClass;)V
  return-void
.end method

.class public Lapp/Picks;
.super LActivity;
.method public onResume()V
  .locals 2
  new-instance v0, Lx/PickerIntent;
  invoke-direct {v0, p0}, Lx/PickerIntent;-><init>(LContext;)V
  const v1, 0x20000000
  invoke-virtual {v0, v1}, Lx/PickerIntent;->addFlags(I)LIntent;
  invoke-virtual {p0, v0}, LActivity;->startActivity(LIntent;)V
  return-void
.end method
