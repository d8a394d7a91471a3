# What R8 makes of lambdas and of Jetpack.

.class public Lapp/A;
.super LActivity;

.class public Lapp/B;
.super LActivity;

.class public Lapp/C;
.super LActivity;

.class public final synthetic Landroidx/activity/a;
# Two activities' listeners in one class, whose constructor is inlined.
.super LObject;
.implements LView$OnClickListener;
.field public synthetic a:I
.field public synthetic b:LObject;
.method public onClick(LView;)V
  .locals 4
  iget-object v1, p0, Landroidx/activity/a;->b:LObject;
  check-cast v1, LContext;
  iget v2, p0, Landroidx/activity/a;->a:I
  packed-switch v2, :table
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, v1, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LContext;->startActivity(LIntent;)V
  return-void
  :zero
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, v1, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LContext;->startActivity(LIntent;)V
  return-void
  :table
  .packed-switch 0
    :zero
  .end packed-switch
.end method

.class public Lapp/Left;
.super LActivity;
.method public bind(LView;)V
  .locals 4
  new-instance v0, Landroidx/activity/a;
  invoke-direct {v0}, LObject;-><init>()V
  const/4 v1, 0
  iput v1, v0, Landroidx/activity/a;->a:I
  iput-object p0, v0, Landroidx/activity/a;->b:LObject;
  invoke-virtual {p1, v0}, LView;->setOnClickListener(LView$OnClickListener;)V
  return-void
.end method

.class public Lapp/Right;
.super LActivity;
.method public bind(LView;)V
  .locals 4
  new-instance v0, Landroidx/activity/a;
  invoke-direct {v0}, LObject;-><init>()V
  const/4 v1, 1
  iput v1, v0, Landroidx/activity/a;->a:I
  iput-object p0, v0, Landroidx/activity/a;->b:LObject;
  invoke-virtual {p1, v0}, LView;->setOnClickListener(LView$OnClickListener;)V
  return-void
.end method

.class public abstract Lx/a;
# ActivityResultLauncher
.super LObject;
.method public abstract a(LObject;)V
.end method

.class public Lx/b;
.super Lx/a;
.field a:Lx/c;
.method public a(LObject;)V
  .locals 4
  iget-object v0, p0, Lx/b;->a:Lx/c;
  const/4 v1, 1
  invoke-virtual {v0, v1, p1}, Lx/c;->b(ILObject;)V
  return-void
.end method

.class public Lx/c;
# ActivityResultRegistry
.super LObject;
.field a:LActivity;
.method public b(ILObject;)V
  .locals 4
  check-cast p2, LIntent;
  const-string v0, "androidx.activity.result.contract.extra.ACTIVITY_OPTIONS_BUNDLE"
  invoke-virtual {p2, v0}, LIntent;->removeExtra(LString;)V
  iget-object v0, p0, Lx/c;->a:LActivity;
  invoke-virtual {v0, p2, p1}, LActivity;->startActivityForResult(LIntent;I)V
  return-void
.end method

.class public Lapp/Launches;
.super LActivity;
.field a:Lx/a;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/C;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  iget-object v1, p0, Lapp/Launches;->a:Lx/a;
  invoke-virtual {v1, v0}, Lx/a;->a(LObject;)V
  return-void
.end method

.class public abstract Lx/d;
# ActivityResultContract
.super LObject;
.method public abstract a(LContext;LObject;)LIntent;
.end method

.class public Lx/e;
.super Lx/d;
.method public a(LContext;LObject;)LIntent;
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p1, v3}, LIntent;-><init>(LContext;LClass;)V
  return-object v0
.end method

.class public Lapp/Contracts;
.super LActivity;
.field a:Lx/d;
.method public constructor <init>()V
  .locals 4
  invoke-direct {p0}, LActivity;-><init>()V
  new-instance v0, Lx/e;
  invoke-direct {v0}, LObject;-><init>()V
  iput-object v0, p0, Lapp/Contracts;->a:Lx/d;
  return-void
.end method

.class public Lx/f;
# Fragment
.super LObject;
.implements Landroid/content/ComponentCallbacks;
.field a:LContext;
.method public constructor <init>()V
  .locals 4
  invoke-direct {p0}, LObject;-><init>()V
  return-void
.end method
.method public p0(LIntent;)V
  .locals 4
  iget-object v0, p0, Lx/f;->a:LContext;
  invoke-virtual {v0, p1}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lx/g;
.super Lx/f;
.method public constructor <init>()V
  .locals 4
  invoke-direct {p0}, Lx/f;-><init>()V
  return-void
.end method
.method public q()V
  .locals 4
  iget-object v1, p0, Lx/f;->a:LContext;
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, v1, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, Lx/f;->p0(LIntent;)V
  return-void
.end method

.class public Lapp/Hosts;
.super LActivity;
.method public add(Ljava/util/List;)V
  .locals 4
  new-instance v0, Lx/g;
  invoke-direct {v0}, Lx/g;-><init>()V
  invoke-interface {p1, v0}, Ljava/util/List;->add(LObject;)Z
  return-void
.end method
