package dev.spectable.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.spectable.core.diagnostic.Problem;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** javac's Messager cannot point at one of several repeated annotations. Its tree API can. */
final class RepeatedAnnotations {
    private RepeatedAnnotations() {}

    /** Returns false, having printed nothing, under another compiler or a build tool that wraps javac's environment. */
    static boolean print(ProcessingEnvironment environment, TypeElement type, Diagnostic.Kind kind, Problem problem) {
        if (!environment.getClass().getName().startsWith("com.sun.tools.javac.")) {
            return false;
        }
        Trees trees = Trees.instance(environment);
        TreePath path = trees.getPath(type);
        if (path == null) {
            return false;
        }
        Optional<? extends AnnotationTree> annotation = ((ClassTree) path.getLeaf())
                .getModifiers().getAnnotations().stream()
                        .filter(each -> each.getAnnotationType()
                                .toString()
                                .matches(
                                        "(dev\\.spectable\\.)?" + problem.site().annotation()))
                        .skip(problem.site().index())
                        .findFirst();
        annotation.ifPresent(tree -> trees.printMessage(kind, problem.toString(), tree, path.getCompilationUnit()));
        return annotation.isPresent();
    }
}
