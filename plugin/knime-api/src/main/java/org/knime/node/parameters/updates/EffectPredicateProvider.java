package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {
  EffectPredicate init(PredicateInitializer initializer);

  interface PredicateInitializer {
    StringReference getString(Class<? extends ParameterReference<String>> field);

    BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> field);

    <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> field);

    EffectPredicate getConstant(Predicate<NodeParametersInput> test);

    EffectPredicate always();

    interface StringReference {
      EffectPredicate isEqualTo(String value);
    }

    interface BooleanReference {
      EffectPredicate isTrue();
    }

    interface EnumReference<E extends Enum<E>> {
      @SuppressWarnings("unchecked")
      EffectPredicate isOneOf(E... values);
    }
  }
}
