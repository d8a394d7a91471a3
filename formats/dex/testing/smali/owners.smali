# Starts outside the activity that they belong to.

.class public Lapp/A;
.super LActivity;

.class public Lapp/B;
.super LActivity;

.class public Lapp/C;
.super LActivity;

.class public Lapp/Listens;
.super LActivity;
.method public bind(LView;)V
  .locals 4
  new-instance v0, Lapp/Listener;
  invoke-direct {v0, p0}, Lapp/Listener;-><init>(LActivity;)V
  invoke-virtual {p1, v0}, LView;->setOnClickListener(LView$OnClickListener;)V
  invoke-virtual {p0}, LActivity;->finish()V
  return-void
.end method

.class public Lapp/Listener;
.super LObject;
.implements LView$OnClickListener;
.field final activity:LActivity;
.method public constructor <init>(LActivity;)V
  .locals 4
  invoke-direct {p0}, LObject;-><init>()V
  iput-object p1, p0, Lapp/Listener;->activity:LActivity;
  return-void
.end method
.method public onClick(LView;)V
  .locals 4
  iget-object v1, p0, Lapp/Listener;->activity:LActivity;
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, v1, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Lambdas;
.super LActivity;
.method public bind(LView;)V
  .locals 4
  new-instance v1, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v1, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  new-instance v0, Lapp/Lambdas$$ExternalSyntheticLambda0;
  invoke-direct {v0, p0, v1}, Lapp/Lambdas$$ExternalSyntheticLambda0;-><init>(Lapp/Lambdas;LIntent;)V
  invoke-virtual {p1, v0}, LView;->setOnClickListener(LView$OnClickListener;)V
  return-void
.end method
.method synthetic lambda$bind$0(LIntent;)V
  .locals 4
  invoke-virtual {p0, p1}, LContext;->startActivity(LIntent;)V
  invoke-virtual {p0}, LActivity;->finish()V
  return-void
.end method

.class public final synthetic Lapp/Lambdas$$ExternalSyntheticLambda0;
.super LObject;
.implements LView$OnClickListener;
.field public final synthetic f$0:Lapp/Lambdas;
.field public final synthetic f$1:LIntent;
.method public constructor <init>(Lapp/Lambdas;LIntent;)V
  .locals 4
  invoke-direct {p0}, LObject;-><init>()V
  iput-object p1, p0, Lapp/Lambdas$$ExternalSyntheticLambda0;->f$0:Lapp/Lambdas;
  iput-object p2, p0, Lapp/Lambdas$$ExternalSyntheticLambda0;->f$1:LIntent;
  return-void
.end method
.method public onClick(LView;)V
  .locals 4
  iget-object v0, p0, Lapp/Lambdas$$ExternalSyntheticLambda0;->f$0:Lapp/Lambdas;
  iget-object v1, p0, Lapp/Lambdas$$ExternalSyntheticLambda0;->f$1:LIntent;
  invoke-virtual {v0, v1}, Lapp/Lambdas;->lambda$bind$0(LIntent;)V
  return-void
.end method

.class public Lapp/Page;
.super Landroid/app/Fragment;
.method public constructor <init>()V
  .locals 4
  invoke-direct {p0}, Landroid/app/Fragment;-><init>()V
  return-void
.end method
.method public onResume()V
  .locals 4
  invoke-virtual {p0}, Landroid/app/Fragment;->getActivity()LActivity;
  move-result-object v1
  new-instance v0, LIntent;
  const-class v3, Lapp/C;
  invoke-direct {v0, v1, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, Landroid/app/Fragment;->startActivity(LIntent;)V
  return-void
.end method
.method public onPause()V
  .locals 4
  invoke-virtual {p0}, Landroid/app/Fragment;->getActivity()LActivity;
  move-result-object v1
  instance-of v2, v1, Lapp/Tablet;
  if-eqz v2, :done
  check-cast v1, Lapp/Tablet;
  const-class v2, Lapp/B;
  invoke-virtual {v1, v2}, Lapp/Tablet;->open(LClass;)V
  :done
  return-void
.end method

.class public Lapp/Phone;
.super LActivity;
.method public add(Landroid/app/FragmentTransaction;)V
  .locals 4
  new-instance v0, Lapp/Page;
  invoke-direct {v0}, Lapp/Page;-><init>()V
  invoke-virtual {p1, v0}, Landroid/app/FragmentTransaction;->show(Landroid/app/Fragment;)Landroid/app/FragmentTransaction;
  return-void
.end method

.class public Lapp/Tablet;
.super LActivity;
.method public add(Landroid/app/FragmentTransaction;)V
  .locals 4
  new-instance v0, Lapp/Page;
  invoke-direct {v0}, Lapp/Page;-><init>()V
  invoke-virtual {p1, v0}, Landroid/app/FragmentTransaction;->show(Landroid/app/Fragment;)Landroid/app/FragmentTransaction;
  return-void
.end method
.method public open(LClass;)V
  .locals 4
  new-instance v0, LIntent;
  invoke-direct {v0, p0, p1}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public abstract Lapp/Base;
.super LActivity;
.method public abstract next()LClass;
.end method
.method public onResume()V
  .locals 4
  invoke-virtual {p0}, Lapp/Base;->next()LClass;
  move-result-object v1
  new-instance v0, LIntent;
  invoke-direct {v0, p0, v1}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method
.method public help()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/C;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/First;
.super Lapp/Base;
.method public next()LClass;
  .locals 4
  const-class v0, Lapp/A;
  return-object v0
.end method
.method public onPause()V
  .locals 4
  invoke-virtual {p0}, Lapp/First;->help()V
  return-void
.end method

.class public Lapp/Second;
.super Lapp/Base;
.method public next()LClass;
  .locals 4
  const-class v0, Lapp/B;
  return-object v0
.end method

.class public Lapp/Overrides;
.super Lapp/Base;
.method public next()LClass;
  .locals 4
  const-class v0, Lapp/B;
  return-object v0
.end method
.method public onResume()V
  .locals 4
  return-void
.end method

.class public Lapp/Wraps;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method
.method public startActivity(LIntent;)V
  .locals 4
  const v3, 0x20000000  # SINGLE_TOP
  invoke-virtual {p1, v3}, LIntent;->addFlags(I)LIntent;
  invoke-super {p0, p1}, LActivity;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Layout;
.super LActivity;

.class public Lapp/Layout$Pane;
# Only a layout file would name it.
.super Landroid/app/Fragment;
.method public constructor <init>()V
  .locals 4
  invoke-direct {p0}, Landroid/app/Fragment;-><init>()V
  return-void
.end method
.method public onResume()V
  .locals 4
  invoke-virtual {p0}, Landroid/app/Fragment;->getActivity()LActivity;
  move-result-object v1
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, v1, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Sync;
.super LService;
.method public onCreate()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  const v3, 0x10000000  # NEW_TASK
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/NotInManifest;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Constants;
.super LObject;
.field static final OPEN:LView$OnClickListener;
.method static constructor <clinit>()V
  .locals 1
  new-instance v0, Lapp/Opener;
  invoke-direct {v0}, LObject;-><init>()V
  sput-object v0, Lapp/Constants;->OPEN:LView$OnClickListener;
  return-void
.end method

.class public Lapp/Opener;
.super LObject;
.implements LView$OnClickListener;
.method public onClick(LView;)V
  .locals 3
  invoke-virtual {p1}, LView;->getContext()LContext;
  move-result-object v1
  new-instance v0, LIntent;
  const-class v2, Lapp/C;
  invoke-direct {v0, v1, v2}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Borrows;
.super LActivity;
.method public bind(LView;)V
  .locals 1
  sget-object v0, Lapp/Constants;->OPEN:LView$OnClickListener;
  invoke-virtual {p1, v0}, LView;->setOnClickListener(LView$OnClickListener;)V
  return-void
.end method
